import { expect, it } from "vitest";
import { compile } from "../support/compile.js";
import { deploy, deployable } from "../support/deploy.js";

const contractsOf = (program) => Object.fromEntries(program.unit("A.sol").contracts.map((each) => [each.name, each]));

it.each([undefined, "0.5.16"])("places struct members as solc %s does", (solc) => {
  const { program, output } = compile(
    {
      "A.sol": `contract C {
        enum E { A } struct Inner { uint8 a; } struct Tree { Tree[] children; uint8 tag; }
        struct S {
          uint8 a; address b; bool c; E d; uint96 e; bytes3 f; Inner g; uint8 h; uint8[33] i; int24 j; uint88[5][2] k;
          function() external l; function() internal m; C n; mapping(uint => uint) o; uint8 p; bytes q; uint16[] r;
          Inner[2] s; Tree t; uint248 u; uint16 v;
        }
        S s; }`,
    },
    { solc },
  );
  const { storage, types } = output.contracts["A.sol"].C.storageLayout;
  const expected = types[storage[0].type].members.map(({ label, slot, offset, type }) => [
    label,
    { slot: BigInt(slot), offset, bytes: Number(types[type].numberOfBytes) },
  ]);
  const [variable] = contractsOf(program).C.storage.keys();
  expect(variable.type.members.map(({ name, placement }) => [name, placement])).toEqual(expected);
});

it("places inherited and transient variables where compiled code has them", async () => {
  const { program, output } = compile(
    {
      "A.sol": `type Price is uint40;
        abstract contract A { uint8 a; Price b; }
        contract B { uint256 constant K = 1; uint256 immutable i = 1; bool transient t; address c; }
        contract C is A, B layout at 100 {
          uint64 d; uint8 transient u;
          function f() external returns (uint[12] memory r) { assembly { ${[..."abcdtu"]
            .map((name, i) => `mstore(add(r, ${64 * i}), ${name}.slot) mstore(add(r, ${64 * i + 32}), ${name}.offset)`)
            .join(" ")} } }
        }`,
    },
    { select: deployable },
  );
  const { words } = await (await deploy(output.contracts["A.sol"].C))("f()");
  const { storage, linearization } = contractsOf(program).C;
  expect([...storage.keys()].map(({ name }) => name).join("")).toBe("abcdtu");
  expect([...storage.values()].flatMap(({ slot, offset }) => [slot, BigInt(offset)])).toEqual(words);
  expect(linearization.map(({ kind, name }) => `${kind} ${name}`)).toEqual(["contract C", "contract B", "abstract A"]);
});

it("gives events the topics that compiled code logs", async () => {
  const { program, output } = compile(
    {
      "A.sol": `type Price is int64; enum Side { Buy } struct Order { Price price; Side[2] sides; }
        event Free(string indexed text, C who);
        library L { event InLibrary(Order order, Side side); }
        contract C {
          event Moved(address payable indexed to, Order[] orders, uint amount);
          event Hidden(uint indexed id) anonymous;
          function f() external {
            Order memory order;
            emit Free("", this); emit L.InLibrary(order, Side.Buy); emit Moved(payable(0), new Order[](0), 1);
          }
        }`,
    },
    { select: deployable },
  );
  const { topics } = await (await deploy(output.contracts["A.sol"].C))("f()");
  const { L, C } = contractsOf(program);
  const [moved, hidden] = C.events;
  const emitted = [...program.unit("A.sol").events, ...L.events, moved];
  expect(emitted.map(({ topic }) => topic)).toEqual(topics.map(([first]) => first));
  expect(moved.signature).toBe("Moved(address,(int64,uint8[2])[],uint256)");
  expect(moved.parameters.map(({ indexed }) => indexed)).toEqual([true, false, false]);
  expect([moved.anonymous, hidden.anonymous]).toEqual([false, true]);
});

it("tells how an event's parameters are written, and whether its file emits it", () => {
  const { program } = compile({
    "A.sol": "contract C { event E(uint n, C[] all); event F(); error G(C c); function f() external { emit F(); } }",
  });
  const [{ events, errors }] = program.unit("A.sol").contracts;
  const spelled = ({ parameters }) => parameters.map(({ written, name }) => `${written} ${name}`);
  expect([...events, ...errors].map(spelled)).toEqual([["uint n", "C[] all"], [], ["C c"]]);
  expect(events.map(({ isEmitted }) => isEmitted)).toEqual([false, true]);
});
