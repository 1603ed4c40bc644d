package groundswell.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.web3j.abi.EventValues;
import org.web3j.abi.TypeReference;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.Event;
import org.web3j.abi.datatypes.generated.Uint256;
import org.web3j.protocol.Web3j;
import org.web3j.protocol.core.DefaultBlockParameterNumber;
import org.web3j.protocol.core.methods.request.EthFilter;
import org.web3j.protocol.core.methods.response.EthLog;
import org.web3j.protocol.core.methods.response.Log;
import org.web3j.protocol.http.HttpService;
import org.web3j.tx.Contract;

/**
 * The baseline that fetches the same logs with Web3j and decodes them as its generated wrappers do, keeping nothing. It
 * has a class path of its own. Arguments: URL, contract, last block, blocks a call, the pledges to expect.
 */
final class PlainWeb3j {
    private static final Event TRAIL =
            new Event("Trail", List.of(TypeReference.create(Uint256.class, true), TypeReference.create(Uint256.class)));
    private static final Event PLEDGE = new Event(
            "Pledge",
            List.of(
                    TypeReference.create(Uint256.class, true),
                    TypeReference.create(Address.class, true),
                    TypeReference.create(Uint256.class)));

    private PlainWeb3j() {}

    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Web3j web3j = Web3j.build(new HttpService(args[0]));
        long span = Long.parseLong(args[3]);
        int pledges = 0;
        int links = 0;
        for (long last = Long.parseLong(args[2]); last >= 0; last -= span) {
            EthFilter filter = new EthFilter(
                    new DefaultBlockParameterNumber(Math.max(0, last - span + 1)),
                    new DefaultBlockParameterNumber(last),
                    args[1]);
            for (EthLog.LogResult<?> result : web3j.ethGetLogs(filter).send().getLogs()) {
                Log log = (Log) result.get();
                // It is told which event a log is, and does not have to try both.
                boolean pledge = log.getTopics().size() == 3;
                EventValues values = Contract.staticExtractEventParameters(pledge ? PLEDGE : TRAIL, log);
                if (values != null && values.getNonIndexedValues().get(0).getValue() instanceof BigInteger) {
                    pledges += pledge ? 1 : 0;
                    links += pledge ? 0 : 1;
                }
            }
        }
        Figure.since("fetch", start);
        Figure.require("Pledges", pledges, Integer.parseInt(args[4]));
        Figure.require("Links", links, pledges + 1);
        // Its threads would keep the process for a minute.
        System.exit(0);
    }
}
