package groundswell.app.funding;

import groundswell.contracts.Query;
import groundswell.contracts.RewardLocker;
import groundswell.contracts.RewardLocker.Stored;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what the reward contract stores about campaigns. */
record RewardReader(Node node) {
    // About three million gas, which every provider allows a view.
    private static final int KEYS_A_CALL = 200;

    /** The campaigns that have a reward, in their order. */
    Map<Campaign, Stored> read(Address viewer, List<Campaign> campaigns) {
        Map<Campaign, Stored> found = new LinkedHashMap<>();
        if (campaigns.isEmpty()) {
            return found;
        }
        long block = node.head().number();
        for (int first = 0; first < campaigns.size(); first += KEYS_A_CALL) {
            List<Campaign> page = campaigns.subList(first, Math.min(campaigns.size(), first + KEYS_A_CALL));
            Query<List<Stored>> query =
                    RewardLocker.rewards(page.stream().map(RewardReader::key).toList(), viewer.hex());
            String reply = node.readAt(block, Rewards.CONTRACT, query.data());
            if (reply.equals("0x")) {
                // Nobody has deployed the contract yet.
                break;
            }
            List<Stored> states = query.read(reply).orElseThrow(NodeFailure::garbled);
            for (int i = 0; i < page.size(); i++) {
                if (states.get(i).exists()) {
                    found.put(page.get(i), states.get(i));
                }
            }
        }
        return found;
    }

    static RewardLocker.Key key(Campaign campaign) {
        return new RewardLocker.Key(campaign.fund().address().hex(), campaign.number());
    }
}
