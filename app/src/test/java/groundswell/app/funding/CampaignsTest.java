package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Proposal.Transfer;
import groundswell.app.testing.TestChain;
import groundswell.contracts.Cover;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"token", "ETH"})
class CampaignsTest {
    private final TestChain on = TestChain.shared();
    private final Campaigns campaigns = on.campaigns();
    private final Signer creator = on.account();
    private final Asset asset;
    private final Fund fund;

    CampaignsTest(String currency) {
        asset = currency.equals("ETH") ? Asset.ETH : on.token();
        fund = on.fund(asset);
    }

    @Test
    void aLaunchPutsEveryTermOnChain() {
        Address beneficiary = on.account().address();
        Instant start = on.inDays(1);
        Instant end = on.inDays(20);

        Campaign campaign = on.launch(
                fund,
                creator,
                new Draft(
                        "Café {0} 🌊",
                        "A story",
                        Cover.NONE,
                        asset.of("12.5"),
                        Optional.of(start),
                        end,
                        Optional.of(beneficiary),
                        true,
                        false));

        assertThat(campaign)
                .extracting(
                        Campaign::title,
                        Campaign::goal,
                        Campaign::start,
                        Campaign::end,
                        Campaign::creator,
                        Campaign::beneficiary)
                .containsExactly("Café {0} 🌊", asset.of("12.5"), start, end, creator.address(), beneficiary);
        assertThat(campaign.state().keepWhatYouRaise()).isTrue();
        assertThat(campaign.state().mayCloseEarly()).isFalse();
    }

    @Test
    void aLaunchThatStartsNowSucceedsWhenSignedLater() {
        Draft draft = draft(Optional.of(on.now().plusSeconds(5)), Optional.empty());
        Proposal launch = campaigns.launch(fund, creator.address(), draft);
        on.skipPast(on.now());

        long number = Campaigns.launched(on.sign(creator, launch));

        assertThat(campaigns.find(fund, number, creator.address()).phase(on.now()))
                .isEqualTo(Phase.OPEN);
    }

    @Test
    void aFundedCampaignPaysItsCreatorWhatWasLeftInIt() {
        Campaign campaign = on.launch(fund, creator, "10");
        Signer backer = on.account(asset.of("50"));
        Campaign seen = on.seenBy(backer, campaign);

        assertMoves(backer, campaigns.pledge(seen, asset.of("15")), "15", backer.address(), fund.address());
        assertMoves(backer, campaigns.unpledge(seen, asset.of("2.5")), "2.5", fund.address(), backer.address());
        on.skipPast(campaign.end());
        assertRefused("WrongPhase", () -> campaigns.refund(seen, Optional.empty()));
        assertMoves(creator, campaigns.claim(campaign), "12.5", fund.address(), creator.address());

        assertRefused("WrongPhase", () -> campaigns.claim(campaign));
        assertThat(on.balance(asset, fund.address())).isEqualTo(asset.zero());
    }

    @Test
    void aFailedCampaignRefundsEachBackerOnceWhereTheyAsk() {
        Campaign campaign = on.launch(fund, creator, "10");
        Signer first = on.backer(campaign, "4");
        Signer second = on.backer(campaign, "5.99");
        Address elsewhere = on.account().address();
        on.skipPast(campaign.end());

        assertRefused("WrongPhase", () -> campaigns.claim(campaign));
        assertMoves(first, refund(first, campaign, Optional.empty()), "4", fund.address(), first.address());
        assertRefused("NothingToRefund", () -> refund(first, campaign, Optional.empty()));
        assertRefused("BadRecipient", () -> refund(second, campaign, Optional.of(fund.address())));
        assertMoves(second, refund(second, campaign, Optional.of(elsewhere)), "5.99", fund.address(), elsewhere);
    }

    @Test
    void aCampaignClosedEarlyPaysItsBeneficiary() {
        Address beneficiary = on.account().address();
        Campaign campaign = on.launch(fund, creator, draft(Optional.empty(), Optional.of(beneficiary)));
        on.backer(campaign, "10");

        on.sign(creator, campaigns.closeEarly(campaign));

        assertMoves(creator, campaigns.claim(campaign), "10", fund.address(), beneficiary);
    }

    @Test
    void anExtendedCampaignTakesLatePledgesAndCallingItOffReturnsThem() {
        Campaign campaign = on.launch(fund, creator, "10");
        Instant later = on.inDays(60);

        on.sign(creator, campaigns.extend(campaign, later));
        assertThat(on.seenBy(creator, campaign).end()).isEqualTo(later);
        on.skipPast(campaign.end());
        Signer backer = on.backer(campaign, "11");
        on.sign(creator, campaigns.callOff(campaign));

        assertMoves(backer, refund(backer, campaign, Optional.empty()), "11", fund.address(), backer.address());
    }

    @Test
    void onlyItsCreatorCancelsAnUpcomingCampaign() {
        Campaign campaign = on.launch(fund, creator, draft(Optional.of(on.inDays(1)), Optional.empty()));

        assertRefused("NotCreator", () -> campaigns.cancel(on.seenBy(on.account(), campaign)));
        on.sign(creator, campaigns.cancel(campaign));

        assertThat(on.seenBy(creator, campaign).phase(on.now())).isEqualTo(Phase.CANCELLED);
    }

    @Test
    void aRefusedAmountSendsNothing() {
        Signer backer = on.account(asset.of("50"));
        Campaign seen = on.seenBy(backer, on.launch(fund, creator, "10"));
        Amount unit = asset.units(BigInteger.ONE);
        long sent = on.sentBy(backer);

        assertRefused("ZeroAmount", () -> campaigns.pledge(seen, asset.zero()));
        assertRefused("BelowMinStep", () -> campaigns.pledge(seen, unit));
        assertRefused("NotAligned", () -> campaigns.pledge(seen, fund.step().plus(unit)));
        assertRefused("Overflow", () -> campaigns.pledge(seen, fund.max().plus(fund.step())));
        assertRefused("InsufficientBalance", () -> campaigns.pledge(seen, asset.of("51")));
        assertRefused("ExceedsPledge", () -> campaigns.unpledge(seen, asset.of("1")));
        assertRefused(
                "BelowMinStep", () -> campaigns.launch(fund, backer.address(), Draft.plain("A", unit, on.inDays(1))));

        assertThat(on.sentBy(backer)).isEqualTo(sent);
        assertThat(on.balance(asset, backer.address())).isEqualTo(asset.of("50"));
    }

    @Test
    void aNumberWithoutACampaignIsRefused() {
        on.launch(fund, creator, "10");

        for (long number : new long[] {-1, 0, 2, Long.MAX_VALUE}) {
            assertRefused("NoSuchCampaign", () -> campaigns.find(fund, number, Address.ZERO));
        }
    }

    private Draft draft(Optional<Instant> start, Optional<Address> beneficiary) {
        return new Draft("A mural", "", Cover.NONE, asset.of("10"), start, on.inDays(30), beneficiary, false, true);
    }

    private Proposal refund(Signer backer, Campaign campaign, Optional<Address> recipient) {
        return campaigns.refund(on.seenBy(backer, campaign), recipient);
    }

    /** The review names this transfer, and signing makes exactly it, for a fee within the reviewed one. */
    private void assertMoves(Signer signer, Proposal proposal, String wholeTokens, Address from, Address to) {
        Amount amount = asset.of(wholeTokens);
        assertThat(proposal.transfer()).contains(new Transfer(amount, from, to));
        Amount fromBefore = on.balance(asset, from);
        Amount toBefore = on.balance(asset, to);

        Receipt receipt = on.sign(signer, proposal);

        assertThat(receipt.fee()).isLessThanOrEqualTo(proposal.plan().highestFee());
        assertThat(balanceBeforeFee(from, signer, receipt).plus(amount)).isEqualTo(fromBefore);
        assertThat(balanceBeforeFee(to, signer, receipt)).isEqualTo(toBefore.plus(amount));
    }

    private Amount balanceBeforeFee(Address account, Signer signer, Receipt receipt) {
        Amount balance = on.balance(asset, account);
        return asset.isEth() && account.equals(signer.address()) ? balance.plus(receipt.fee()) : balance;
    }
}
