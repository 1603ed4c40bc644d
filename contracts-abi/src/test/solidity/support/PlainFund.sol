// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

interface PlainToken {
    function transfer(address to, uint256 amount) external returns (bool);
    function transferFrom(address from, address to, uint256 amount) external returns (bool);
}

/// @notice For the Java tests: other code behind the classic CrowdFund's interface and revert strings.
contract PlainFund {
    struct Terms {
        address creator;
        uint32 opens;
        uint32 closes;
        bool paid;
    }

    PlainToken public token;
    uint256 public count;
    mapping(uint256 => mapping(address => uint256)) public pledgedAmount;

    mapping(uint256 => Terms) private terms;
    mapping(uint256 => uint256) private goals;
    mapping(uint256 => uint256) private totals;

    event Launch(uint256 id, address indexed creator, uint256 goal, uint32 opens, uint32 closes);
    event Cancel(uint256 id);
    event Pledge(uint256 indexed id, address indexed backer, uint256 amount);
    event Unpledge(uint256 indexed id, address indexed backer, uint256 amount);
    event Claim(uint256 id);
    event Refund(uint256 id, address indexed backer, uint256 amount);

    modifier byCreator(uint256 id) {
        require(msg.sender == terms[id].creator, "not creator");
        _;
    }

    modifier whenOver(uint256 id, bool over) {
        require((terms[id].closes < block.timestamp) == over, over ? "not ended" : "ended");
        _;
    }

    constructor(PlainToken token_) {
        token = token_;
    }

    function campaigns(uint256 id) external view returns (address, uint256, uint256, uint32, uint32, bool) {
        Terms storage t = terms[id];
        return (t.creator, goals[id], totals[id], t.opens, t.closes, t.paid);
    }

    function launch(uint256 goal, uint32 opens, uint32 closes) external {
        if (opens < block.timestamp) revert("start at < now");
        if (closes < opens) revert("end at < start at");
        if (closes - block.timestamp > 90 days) revert("end at > max duration");
        terms[++count] = Terms({creator: msg.sender, opens: opens, closes: closes, paid: false});
        goals[count] = goal;
        emit Launch(count, msg.sender, goal, opens, closes);
    }

    function cancel(uint256 id) external byCreator(id) {
        if (terms[id].opens <= block.timestamp) revert("started");
        delete terms[id];
        delete goals[id];
        emit Cancel(id);
    }

    function pledge(uint256 id, uint256 amount) external whenOver(id, false) {
        if (block.timestamp < terms[id].opens) revert("not started");
        pledgedAmount[id][msg.sender] += amount;
        totals[id] += amount;
        emit Pledge(id, msg.sender, amount);
        require(token.transferFrom(msg.sender, address(this), amount));
    }

    function unpledge(uint256 id, uint256 amount) external whenOver(id, false) {
        pledgedAmount[id][msg.sender] -= amount;
        totals[id] -= amount;
        emit Unpledge(id, msg.sender, amount);
        pay(amount);
    }

    function claim(uint256 id) external byCreator(id) whenOver(id, true) {
        if (totals[id] < goals[id]) revert("pledged < goal");
        if (terms[id].paid) revert("claimed");
        terms[id].paid = true;
        emit Claim(id);
        pay(totals[id]);
    }

    function refund(uint256 id) external whenOver(id, true) {
        if (totals[id] >= goals[id]) revert("pledged >= goal");
        uint256 amount = pledgedAmount[id][msg.sender];
        delete pledgedAmount[id][msg.sender];
        emit Refund(id, msg.sender, amount);
        pay(amount);
    }

    function pay(uint256 amount) private {
        require(token.transfer(msg.sender, amount));
    }
}
