import type { Random } from "./random.js";

/**
 * Ways in which real code uses memory, most of them correct until they are mutated. In Yul, `;` parts statements and
 * `$name` is a local of that one use. The Solidity variables are those in programs.ts.
 */
export interface Holes {
  pick: Random["pick"];
  /** A `bytes` variable, a second one that may be the same, and a `uint256[]` variable. */
  B: string;
  B2: string;
  W: string;
  /** Any value, and one that is usually bounded. */
  any: () => string;
  small: () => string;
  /** More statements, or none. */
  more: () => string;
}

type Idiom = (holes: Holes) => string;

const FAIL = "{ revert(0, 0) }";
const roundUp = ({ pick }: Holes, size: string) =>
  pick(
    `and(add(${size}, 0x1f), not(0x1f))`,
    `shl(5, shr(5, add(${size}, 31)))`,
    `mul(div(add(${size}, 31), 32), 32)`,
    size,
  );
const below = ({ pick }: Holes, low: string, high: string) =>
  pick(
    `if iszero(lt(${low}, ${high})) ${FAIL}`,
    `if or(gt(${low}, ${high}), eq(${low}, ${high})) ${FAIL}`,
    `if iszero(gt(${high}, ${low})) { invalid() }`,
    `switch lt(${low}, ${high}) case 0 ${FAIL}`,
    `if gt(add(${low}, 1), ${high}) ${FAIL}`,
  );
const access = ({ pick }: Holes, at: string) => pick(`mstore(${at}, y)`, `mstore(${at}, not(0))`, `r := mload(${at})`);
const range = ({ pick }: Holes, at: string, size: string) =>
  pick(
    `r := keccak256(${at}, ${size})`,
    `calldatacopy(${at}, 0, ${size})`,
    `codecopy(${at}, 0, ${size})`,
    `log0(${at}, ${size})`,
    `mcopy(mload(0x40), ${at}, ${size})`,
    `r := staticcall(gas(), 4, ${at}, ${size}, ${at}, ${size})`,
    `if eq(y, 1) { ${pick("return", "revert")}(${at}, ${size}) }`,
  );

const lowMemory: Idiom[] = [
  (h) => `mstore(0, x); mstore(0x20, y); ${h.more()}; r := keccak256(0, 0x40)`,
  (h) =>
    `let $m := mload(0x40); mstore(0x40, ${h.any()}); mstore(0x60, y); ${h.more()}; mstore(0x60, 0); mstore(0x40, $m)`,
  (h) => `mstore(0x60, ${h.any()}); ${h.more()}; mstore(0x60, 0)`,
  (h) =>
    `mstore(0x60, ${h.any()}); r := ${h.pick(`mload(${h.B})`, `mload(${h.W})`, "keccak256(0x60, 0x20)")}; mstore(0x60, 0)`,
  (h) => `let $z := mload(0x60); mstore(0x60, x); ${h.more()}; mstore(0x60, $z)`,
  (h) => {
    const at = h.pick("0x21", "0x34", "0x3a", "0x3c", "0x3e");
    return `mstore(${at}, not(x)); ${h.more()}; mstore(${at}, 0)`;
  },
  (h) => `mstore(0x34, ${h.pick("shl(160, x)", "and(x, not(sub(shl(160, 1), 1)))", "shl(248, k)", "shl(96, x)")})`,
  (h) =>
    `let $m := mload(0x40); ${range(h, h.pick("0", "0x1c"), h.pick("0x44", "0x64", h.small()))}; mstore(0x40, $m); mstore(0x60, 0)`,
  (h) => `mstore8(${h.pick("and(x, 0x3f)", "mod(x, 0x40)", h.small())}, 0xff)`,
  (h) => `let $n := ${h.any()}; ${below(h, "$n", "0x21")}; ${access(h, "$n")}`,
  (h) => `let $n := ${h.any()}; if lt($n, 0x41) { ${range(h, "0", "$n")} }`,
  (h) => `mstore(0, ${h.small()}); ${h.more()}; mstore8(mload(0), 1)`,
  (h) => `mstore(0, 0); mstore8(0x1f, and(x, 0x3f)); mstore(${h.pick("0x20", "0x1f")}, y); mstore8(mload(0), 1)`,
  (h) =>
    `r := staticcall(gas(), ${h.pick("2", "4", "and(y, 7)")}, 0, 0x60, 0, 0x20); returndatacopy(0, 0, returndatasize())`,
  (h) => `if ${h.any()} { mstore(0x40, x); mstore(0x60, y); revert(0x1c, 0x64) }`,
  (h) =>
    `let $m := mload(0x40); for { let $i := 0 } lt($i, ${h.pick("0x80", "0x60", "and(x, 0x7f)")}) { $i := add($i, 0x20) } { mstore($i, not(0)) }; mstore(0x40, $m); mstore(0x60, 0)`,
];

const freeMemory: Idiom[] = [
  (h) => `let $p := mload(0x40); ${h.more()}; ${access(h, `add($p, ${h.small()})`)}; ${range(h, "$p", h.any())}`,
  (h) =>
    `let $p := add(mload(0x40), 0x40); let $n := ${h.any()}; ${below(h, "$n", "0x41")}; ${access(h, "sub($p, $n)")}`,
  (h) =>
    `let $p := mload(0x40); let $e := add($p, ${h.any()}); if or(lt($e, $p), gt($e, 0xffffffff)) ${FAIL}; mstore(0x40, $e)`,
  (h) =>
    `let $n := ${h.small()}; out := mload(0x40); mstore(out, $n); calldatacopy(add(out, 0x20), 0, $n); ${h.more()}; mstore(0x40, add(add(out, 0x20), ${roundUp(h, "$n")}))`,
  (h) =>
    `let $n := ${h.small()}; v := mload(0x40); mstore(0x40, add(v, shl(5, add($n, 1)))); mstore(v, $n); ${h.more()}`,
  (h) =>
    `let $p := mload(0x40); let $n := mload(${h.B}); mcopy($p, ${h.B}, add($n, 0x20)); mstore($p, $n); mstore(0x40, add($p, add($n, 0x20))); out := $p`,
  (h) =>
    `out := mload(0x40); v := add(out, ${h.pick("0x40", "0x40", "0x20", "0")}); mstore(out, 0x20); mstore(v, 1); mstore(0x40, add(v, 0x420))`,
  (h) => `ptr := mload(0x40); mstore(ptr, ${h.small()}); mstore(0x40, add(ptr, 0x60))`,
  (h) =>
    `let $p := mload(0x40); mstore($p, ${h.small()}); mstore(add($p, ${h.pick("0x20", h.small())}), y); ${h.more()}; mstore8(mload($p), 1)`,
  () =>
    `let $e := add(mload(0x40), 0x80); mstore(0x40, add($e, 0x20)); out := $e; for { let $t := and(x, 0xffff) } 1 {} { out := sub(out, 1); mstore8(out, 48); $t := div($t, 10); if iszero($t) { break } }; let $n := sub($e, out); out := sub(out, 0x20); mstore(out, $n)`,
  (h) =>
    `let $p := mload(0x40); let $o := add($p, 0x20); for { let $i := 0 } lt($i, ${h.small()}) { $i := add($i, 1) } { if and(y, shl($i, 1)) { continue }; mstore8($o, 1); $o := add($o, ${h.pick("1", "and(x, 3)", "0x20")}) }; mstore($p, sub($o, add($p, 0x20))); mstore(0x40, $o); out := $p`,
  (h) =>
    `for { let $i := 0 } lt($i, and(x, 3)) { $i := add($i, 1) } { let $p := mload(0x40); mstore($p, y); mstore(0x40, add($p, ${h.small()})); ${h.more()} }`,
  (h) => `${h.pick("out", "v", h.B)} := ${h.pick("0x60", "0x60", h.B2, h.W, "mload(0x40)")}`,
];

const objects: Idiom[] = [
  (h) => range(h, `add(${h.B}, 0x20)`, h.pick(`mload(${h.B})`, `mload(${h.B})`, roundUp(h, `mload(${h.B})`))),
  (h) => range(h, `add(${h.W}, 0x20)`, `shl(5, mload(${h.W}))`),
  (h) =>
    `let $i := ${h.any()}; ${below(h, "$i", `mload(${h.B})`)}; ${h.more()}; mstore8(add(add(${h.B}, 0x20), $i), y)`,
  (h) =>
    `let $i := ${h.any()}; ${below(h, "$i", `mload(${h.W})`)}; ${h.more()}; ${access(h, `add(add(${h.W}, 0x20), shl(5, $i))`)}`,
  (h) =>
    `let $e := add(x, y); if or(lt($e, x), gt($e, mload(${h.B}))) ${FAIL}; ${range(h, `add(add(${h.B}, 0x20), x)`, "y")}`,
  (h) =>
    `let $n := mload(${h.B}); if iszero(gt(x, $n)) { let $s := xor(y, mul(xor(y, sub($n, x)), lt(sub($n, x), y))); ${range(h, `add(add(${h.B}, 0x20), x)`, "$s")} }`,
  (h) =>
    `if gt(mload(${h.B}), ${h.pick("0x1f", "0")}) { ${access(h, `add(${h.B}, ${h.pick("0x20", `mload(${h.B})`)})`)} }`,
  (h) => `if mload(${h.W}) { ${access(h, `add(${h.W}, shl(5, add(1, mod(x, mload(${h.W})))))`)} }`,
  (h) =>
    `let $n := ${h.pick("1", "4", "20", "and(y, 0x1f)")}; if or(gt(x, 0xffff), gt(add(x, $n), mload(${h.B}))) ${FAIL}; let $w := mload(add(add(${h.B}, 0x20), x)); ${h.pick("r := and($w, not(shr(shl(3, $n), not(0))))", "r := shr(sub(256, shl(3, $n)), $w)", "r := byte(0, $w)", "k := shr(248, $w)", "mstore8(0, shr(248, $w))")}`,
  (h) => `let $n := ${h.any()}; if lt($n, mload(${h.B})) { mstore(${h.B}, $n) }`,
  (h) => `if mload(${h.W}) { mstore(${h.W}, sub(mload(${h.W}), 1)) }`,
  (h) => `let $n := mload(${h.B}); mstore(${h.B}, ${h.any()}); ${h.more()}; mstore(${h.B}, $n)`,
  (h) =>
    `let $n := mload(${h.B}); mstore(${h.B}, 0x20); mstore(${h.pick(h.B2, "0x60", h.W)}, 0); mstore8(sub(mload(${h.B}), 0x20), 1); mstore8(add(0x20, sub(0x20, mload(${h.B}))), 1); mstore(${h.B}, $n)`,
  (h) =>
    `if and(gt(mload(${h.B}), 0x1f), gt(mload(${h.B2}), 0x1f)) { mstore(add(${h.B}, 0x20), 0); mstore(add(${h.B2}, 0x20), x); mstore(mload(add(${h.B}, 0x20)), 1) }`,
  (h) => `if gt(mload(${h.B}), 0x3f) { out := add(${h.B}, 0x20); mstore(out, sub(mload(${h.B}), 0x20)) }`,
  (h) => access(h, `add(pair, ${h.pick("0x20", "shl(5, and(x, 1))", "and(x, 0x20)")})`),
  (h) => `mstore(s, x); let $d := mload(add(s, 0x20)); ${h.more()}; ${range(h, "add($d, 0x20)", "mload($d)")}`,
  (h) => `mstore(add(s, 0x20), ${h.pick(h.B, h.B, "0x60", h.W, "mload(0x40)")})`,
  (h) => `${access(h, "add(mload(add(s, 0x40)), 0x20)")}`,
  (h) =>
    `${below(h, "x", "mload(list)")}; let $at := add(add(list, 0x20), shl(5, x)); ${h.pick("out := mload($at)", `mstore($at, ${h.B})`, "mstore(mload($at), 0)")}`,
  (h) =>
    `if and(lt(x, mload(list)), lt(y, mload(list))) { let $d := mload(add(list, shl(5, add(x, 1)))); let $e := mload(add(list, shl(5, add(y, 1)))); let $n := mload($d); mstore($d, 0x100); ${range(h, "add($e, 0x20)", "mload($e)")}; mstore($d, $n) }`,
];

const loops: Idiom[] = [
  (h) =>
    `for { let $i := 0 } lt($i, mload(${h.W})) { $i := add($i, 1) } { ${access(h, `add(add(${h.W}, 0x20), shl(5, $i))`)}; ${h.more()} }`,
  (h) =>
    `for { let $i := mload(${h.W}) } $i { $i := sub($i, 1) } { ${h.more()}; ${access(h, `add(${h.W}, mul($i, 0x20))`)} }`,
  (h) =>
    `let $p := add(${h.W}, 0x20); for { let $e := add($p, shl(5, mload(${h.W}))) } ${h.pick("lt($p, $e)", "iszero(eq($p, $e))", "xor($p, $e)", "sub($e, $p)")} { $p := add($p, 0x20) } { ${access(h, "$p")}; if eq(r, x) { ${h.pick("break", "continue", "$p := add($p, 0x20)")} } }`,
  (h) =>
    `let $n := mload(${h.B}); for { let $i := 0 } lt($i, $n) { $i := add($i, 0x20) } { ${access(h, `add(add(${h.B}, 0x20), $i)`)} }`,
  (h) =>
    `let $n := mload(${h.B}); if $n { for { let $i := 0 } 1 {} { mstore8(add(add(${h.B}, 0x20), $i), 1); $i := add($i, ${h.pick("1", "1", "2", "add(1, and(y, 1))")}); if ${h.pick("eq($i, $n)", "iszero(lt($i, $n))")} { break } } }`,
  (h) =>
    `for { let $p := add(${h.B}, mload(${h.B})) } gt($p, ${h.B}) { $p := add($p, not(0)) } { mstore8(add($p, 0x1f), 1) }`,
  (h) =>
    `let $p := mload(0x40); for { let $o := and(add(mload(${h.B}), 0x20), not(0x1f)) } 1 {} { mstore(add($p, $o), mload(add(${h.B}, $o))); $o := sub($o, 0x20); if iszero($o) { break } }`,
  (h) =>
    `let $l := add(${h.W}, 0x20); let $h := add(${h.W}, shl(5, mload(${h.W}))); for {} lt($l, $h) { $l := add($l, 0x20); $h := sub($h, 0x20) } { mstore($l, mload($h)) }`,
  (h) =>
    `let $l := 0; for { let $h := mload(${h.W}) } lt($l, $h) {} { let $m := shr(1, add($l, $h)); switch lt(mload(add(${h.W}, shl(5, add($m, 1)))), x) case 0 { $h := $m } default { $l := add($m, 1) } }`,
  (h) =>
    `let $j := 0; let $n := mload(${h.W}); for { let $i := 0 } lt($i, $n) { $i := add($i, 1) } { if and(x, shl($i, 1)) { $j := add($j, 1); mstore(add(${h.W}, shl(5, $j)), $i) } }; mstore(${h.W}, $j)`,
  (h) =>
    `for { let $i := 0 } lt($i, mload(${h.W})) { $i := add($i, 1) } { for { let $j := ${h.pick("0", "$i")} } ${h.pick("lt($j, $i)", `lt($j, mload(${h.W}))`)} { $j := add($j, 1) } { ${access(h, `add(${h.W}, shl(5, add($j, 1)))`)} } }`,
  (h) =>
    `for { let $i := 0 } lt($i, mload(list)) { $i := add($i, 1) } { let $d := mload(add(add(list, 0x20), shl(5, $i))); ${range(h, "add($d, 0x20)", "mload($d)")} }`,
  (h) =>
    `let $n := mload(list); if $n { for { let $i := 1 } 1 { $i := add($i, 1) } { let $d := mload(add(list, shl(5, $i))); mstore($d, ${h.pick("0", "x")}); if iszero(lt($i, $n)) { mstore($d, 0); break } } }`,
  (h) =>
    `let $u := ${h.pick("0", "1", "0x20")}; for { let $i := 0 } lt($i, and(x, 7)) { $i := add($i, 1) } { mstore8($u, 1); $u := ${h.pick("and(add($u, 7), 0x3f)", "shl(1, $u)", "xor($u, 0x20)", "add($u, $i)", h.small())} }`,
  (h) =>
    `mstore(0, 0); for { let $i := 0 } lt($i, and(x, 3)) { $i := add($i, 1) } { mstore8(add(0x20, mload(0)), 1); mstore(0, ${h.pick("and(y, 0x1f)", "add(mload(0), 0x20)")}) }`,
  (h) =>
    `let $p := mload(0x40); mstore($p, 0); for { let $i := ${h.pick("0", "1")} } lt($i, and(x, 3)) { $i := add($i, 1) } { mstore(add($p, shl(5, $i)), y) }; mstore(mload($p), 1)`,
];

/** These name no Solidity variable inside a function, where that is not allowed. */
const functions: Idiom[] = [
  (h) =>
    `function $allocate($n) -> $p { $p := mload(0x40); mstore($p, $n); mstore(0x40, add(add($p, 0x20), ${roundUp(h, "$n")})) }; out := $allocate(${h.small()}); ${h.B} := $allocate(${h.small()})`,
  (h) =>
    `function $put($o, $i) { if iszero(lt($i, mload($o))) { leave }; mstore8(add(add($o, 0x20), $i), 1) }; $put(${h.B}, ${h.any()})`,
  (h) =>
    `function $min($u, $t) -> $m { $m := $u; if lt($u, $t) { leave }; $m := $t }; ${range(h, `add(${h.B}, 0x20)`, `$min(${h.any()}, mload(${h.B}))`)}`,
  (h) =>
    `function $find($o, $t) -> $i { for {} lt($i, mload($o)) { $i := add($i, 1) } { if eq(mload(add($o, shl(5, add($i, 1)))), $t) { leave } } }; mstore(${h.W}, $find(${h.W}, x))`,
  (h) =>
    `function $down($n) { if iszero($n) { leave }; let $m := mload(0x40); mstore(${h.pick("0", "0x40", "0x60", "$m")}, $n); ${h.pick("$down(sub($n, 1)); mstore(0x40, $m)", "mstore(0x40, $m); $down(sub($n, 1))")} }; mstore(0, 0); $down(and(x, 3)); mstore8(${h.pick("0", "shl(6, mload(0))")}, 1)`,
  (h) =>
    `function $fill($p, $n) { if $n { mstore($p, $n); $fill(add($p, 0x20), sub($n, 1)) } }; $fill(${h.pick("0", "mload(0x40)", `add(${h.W}, 0x20)`)}, and(x, 3))`,
  (h) => {
    const at = h.pick("0", "0x60", "0x60");
    return `function $again($n) { let $o := mload(${at}); let $l := mload($o); ${h.pick("calldatacopy(add($o, 0x20), 0, $l)", "log0(add($o, 0x20), $l)")}; mstore($o, 0x100); if $n { $again(0) }; mstore($o, $l) }; let $k := mload(${h.B}); if $k { mstore(${at}, ${h.B}); $again(and(x, 1)); mstore(${h.B}, $k); mstore(${at}, 0) }`;
  },
  () => `function $bump() -> $p { $p := mload(0x40); mstore(0x40, add($p, 0x20)) }; mstore(sub($bump(), $bump()), 1)`,
];

const branches: Idiom[] = [
  (h) => `if ${h.any()} { ${h.more()} }; ${h.more()}`,
  (h) => `switch and(x, 3) case 0 { ${h.more()} } case 1 { ${h.more()} } default { ${h.more()} }`,
  (h) =>
    `let $u := 0; switch ${h.small()} case 0 { $u := 0x20 } case 1 { $u := ${h.small()} }; ${access(h, h.pick("$u", "add(mload(0x40), $u)", "add(pair, $u)"))}`,
  (h) =>
    `function $choose($c, $u, $t) -> $o { $o := $u; if $c { $o := $t } }; let $d := $choose(and(x, 1), ${h.B}, ${h.B2}); ${range(h, "add($d, 0x20)", `mload(${h.pick("$d", h.B)})`)}`,
];

/** These trust their arguments, and so are safe only under a condition. `x` is an offset or a pointer, and `y` a size. */
export const trustingIdioms: Idiom[] = [
  (h) => access(h, `add(add(${h.B}, ${h.pick("0x20", "0x20", "0x24", "0")}), x)`),
  (h) => `mstore8(add(add(${h.B}, 0x20), x), 1)`,
  (h) => access(h, `add(${h.B}, ${h.pick("0x20", "0x24", "0x41", `mload(${h.B})`)})`),
  (h) => access(h, `add(add(${h.W}, 0x20), ${h.pick("shl(5, x)", "mul(x, 0x20)", "shl(5, sub(x, 1))", "x")})`),
  (h) => range(h, h.pick(`add(add(${h.B}, 0x20), x)`, `add(${h.B}, 0x20)`), h.pick("y", "y", "c.length", "sub(y, x)")),
  (h) => `mcopy(add(add(a, 0x20), x), add(b, 0x20), ${h.pick("mload(b)", "y")})`,
  (h) => `mstore(${h.pick(h.B, h.W)}, ${h.pick("x", "add(x, 1)", "sub(x, 1)", `sub(mload(${h.B}), x)`)})`,
  (h) => access(h, h.pick("x", "add(x, 0x20)", "add(x, 0x40)", "add(x, y)", "add(pair, x)", "add(pair, shl(5, x))")),
  (h) => range(h, h.pick("x", "add(x, 0x20)"), h.pick("y", "0x40")),
  (h) => `mstore(x, 0); ${access(h, `add(add(${h.B}, 0x20), mload(x))`)}`,
  (h) => access(h, `add(add(mload(add(s, 0x20)), 0x20), ${h.pick("mload(s)", "x")})`),
  (h) =>
    `for { let $i := ${h.pick("0", "x")} } lt($i, y) { $i := add($i, ${h.pick("1", "0x20")}) } { ${access(h, `add(${h.pick(`add(${h.B}, 0x20)`, "x")}, $i)`)} }`,
  (h) => `r := shr(${h.pick("96", "224", "248")}, mload(add(add(${h.B}, 0x20), x)))`,
  (h) => `r := and(mload(add(add(${h.B}, 0x20), x)), not(shr(shl(3, y), not(0))))`,
];

export const yulIdioms = [...lowMemory, ...freeMemory, ...objects, ...loops, ...functions, ...branches];

/** Blocks that rely on the Solidity around them. `between` is more Solidity, or none. */
export const solidityIdioms: ((holes: Holes, block: (yul: string) => string, between: () => string) => string)[] = [
  (h, block, between) => `require(x < ${h.B}.length);\n${between()}\n${block(`mstore8(add(add(${h.B}, 0x20), x), 1)`)}`,
  (h, block, between) =>
    `${h.pick(`require(x + 32 <= ${h.B}.length);`, `unchecked { require(x + 32 <= ${h.B}.length); }`, `if (${h.B}.length < 32 || x > ${h.B}.length - 32) revert();`)}\n${between()}\n${block(access(h, `add(add(${h.B}, 0x20), x)`))}`,
  (h, block, between) => `${h.W}[x] = 1;\n${between()}\n${block(access(h, `add(${h.W}, shl(5, add(x, 1)))`))}`,
  (h, block, between) => `require(k < 33);\n${between()}\n${block(access(h, h.pick("k", "and(k, 0xff)")))}`,
  (h, block) =>
    `r = ${h.pick("uint8(x) % 33", "x > 32 ? 32 : x", "uint256(k) >> 3", "uint8(k << 3) / 8", "uint256(uint8(int8(k) >> 3))", "uint8(~k) >> 3", "uint256(bytes32(c)) >> 251")};\n${block(access(h, "r"))}`,
  (h, block) =>
    `unchecked { k = ${h.pick("k & 31", "(k | 1) & k", "k % 32 + 1", "k < 32 ? k : 0", "k < 32 ? k + 1 : 1", "uint8(x & 31)")}; }\n${block(access(h, "k"))}`,
  (h, block, between) =>
    `if (${h.B}.length > 0) {\nuint256 i;\ndo {\n${block(`mstore8(add(add(${h.B}, 0x20), i), 1)`)}\n${between()}\n} while (++i ${h.pick("<", "!=")} ${h.B}.length);\n}`,
  (h, block, between) =>
    `out = new bytes(x % 100);\n${between()}\n${block(range(h, "add(out, 0x20)", h.pick("mod(x, 100)", roundUp(h, "mload(out)"))))}`,
  (h, block, between) =>
    `out = ${h.pick("c", "abi.encodePacked(c)", "bytes.concat(c, c)", "abi.encode(c)")};\nv = new uint256[](1);\n${between()}\n${block(range(h, "add(out, 0x20)", roundUp(h, h.pick("c.length", "mload(out)"))))}`,
  (h, block, between) =>
    `v = new uint256[](3);\n${between()}\n${block(`${access(h, "add(v, 0x60)")}; mstore(v, 2)`)}\n${between()}\n${block("mstore(v, 3)")}`,
  (h, block, between) =>
    `r = ${h.B}.length;\n${block(`mstore(${h.B}, 0)`)}\n${between()}\n${block(`mstore(${h.B}, r)`)}`,
  (h, block, between) =>
    `${block(`ptr := mload(0x40); ${h.pick("mstore(0x40, add(ptr, 0x40))", "mstore(ptr, 1)")}`)}\n${between()}\n${block(access(h, "add(ptr, 0x20)"))}`,
  (h, block, between) =>
    `${block("ptr := mload(0x40); mstore(ptr, 0x20); mstore(0x40, add(ptr, 0x40))")}\n${h.pick(block("out := ptr"), between())}\n${block(h.pick("mstore(ptr, x)", "out := ptr", "v := add(ptr, 0x20); mstore(v, 0)"))}`,
  (h, block) =>
    `${block("ptr := mload(0x40); mstore(0x40, add(ptr, 0x40))")}\nfor (uint256 i; i < 3; i++) {\n${block("mstore(ptr, mul(i, 0x100))")}\nif (i == y) {\n${block("mstore(ptr, 0); out := ptr")}\n}\n}`,
  (h, block, between) => {
    const at = h.pick("0", "mload(0x40)");
    return `${block(`mstore(${at}, 0x20)`)}\n${between()}\n${block(`mstore(mload(${at}), 1)`)}`;
  },
  (h, block, between) =>
    `for (uint256 i; i < ${h.W}.length; i++) {\n${between()}\n${block(`${access(h, `add(add(${h.W}, 0x20), shl(5, i))`)}; ${h.more()}`)}\n}`,
  (h, block) => `for (uint256 i = ${h.B}.length; i > 0; i--) {\n${block(`mstore8(add(add(${h.B}, 0x1f), i), 1)`)}\n}`,
  (h, block, between) =>
    `(, out) = address(${h.pick("2", "4")}).staticcall(c);\n${between()}\n${block(h.pick("returndatacopy(0, 0, returndatasize())", range(h, "add(out, 0x20)", "returndatasize()")))}`,
  (h, block, between) =>
    `require(${h.pick("stored", "s.count", "pair[1]")} < 33);\n${between()}\nr = ${h.pick("stored", "s.count", "pair[1]")};\n${block(access(h, "r"))}`,
  (h, block, between) =>
    `require(s.data.length >= 32);\n${between()}\n${block(access(h, "add(mload(add(s, 0x20)), 0x20)"))}`,
];

export const solidityStatements = ({ B, B2, W, pick }: Holes) => [
  `${B} = ${B2};`,
  `${B} = x > 3 ? ${B2} : new bytes(5);`,
  `${B} = abi.encodePacked(k);`,
  `${W} = new uint256[](y % 4);`,
  `s.data = ${B};`,
  `${B} = s.data;`,
  `s.count = x;`,
  `pair[y % 2] = x;`,
  `s.pair = pair;`,
  `if (list.length > 0) list[0] = ${B};`,
  `if (list.length > 1) ${B} = list[1];`,
  `delete ${pick(B, W, "s", "s.data")};`,
  `stored = x;`,
  `r = ${pick("stored++", "stored += y", "x++", "table[x]", "uint256(keccak256(c))", "uint256(sha256(c))")};`,
  `table[y] = x;`,
  `emit Noted(x, c);`,
  `unchecked { x += ${pick("1", "y")}; }`,
  `if (y > 40) x = y;`,
  `if (y > 40 && (x = y) > 50) r = 1;`,
  `r = (${B} = ${B2}).length;`,
  `(${B}, ${B2}) = (${B2}, ${B});`,
  `try this.failing() {} catch { x = y; }`,
  `(x, y) = (y, x);`,
  `r = shrink(${B}, y);`,
  `${B} = ${pick("same", "replaceable")}(${B2});`,
];
