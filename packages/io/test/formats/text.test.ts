import { Dfa, equivalent } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import { buildInParts } from "../../src/formats/words/read.js";
import { type ReadOptions, read } from "../../src/index.js";
import { ReadContext } from "../../src/reading/context.js";
import { decode } from "../../src/text/decode.js";
import { contentOf, refusalOf, warningsOf, wordsOf } from "../support.js";

type Case = [text: string, expected: string[] | RegExp, options?: ReadOptions];

/** Each text has these words, or is refused with this message. */
function check(cases: Case[]) {
  test.each(cases)("%j", (text, expected, options) => {
    if (expected instanceof RegExp) expect(refusalOf(text, options)).toMatch(expected);
    else expect(wordsOf(text, options)).toEqual(expected);
  });
}

describe("AT&T", () => {
  check([
    ["3 1 a\n1 0 b\n0\n1 Infinity\n", ["a b"]],
    ["0\t1\t \t \n1\t2\t@_SPACE_@\t@_SPACE_@\n2\t3\t@0@\t@0@\n3\n", ["   "]],
    ["0 1 a 0\n1 2 b\n2 0.0\n", ["a b"]],
    ["0 1 0\n1 2 a\n2\n", ["0 a"]],
    ["0 1 0\n1 2 1\n2\n", /^AMBIGUOUS line 1.*`zero`/s],
    ["0 1 0\n1 2 1\n2\n", ["1"], { zero: "epsilon" }],
    ["0 1 0\n1 2 1\n2\n", ["0 1"], { zero: "symbol" }],
    ["0 1 0\n1 2 1\n2\n", ["x"], { symbols: "<eps> 0\nx 1\n" }],
    ["0 1 y\n1\n", /^UNKNOWN_SYMBOL/, { symbols: "<eps> 0\nx 1\n" }],
    ["1\t2\tb\tb\n0\t1\ta\ta\n2\n", ["a b"], { format: "foma" }],
    ["0 1 a x\n1\n", /^UNSUPPORTED line 1.*transducer/],
    ["0 1 a\n1 2 b 0.5\n2\n", /^UNSUPPORTED line 2.*weight 0.5/],
    ["0 1 a\n1 2.5\n", /^UNSUPPORTED line 2.*final weight/],
    ["0 1 @_IDENTITY_SYMBOL_@\n1\n", /^UNSUPPORTED.*wildcard/],
    ["0 1 a\n1\n--\n0 1 b\n1\n", /^UNSUPPORTED line 3.*several automata/],
    ["2 2\n1 3 0 1 1\n0 1 1\n", /^UNSUPPORTED.*Abbadingo/],
    ["0\t1\tλ\tλ\n1\t2\t@0@\t@0@\n2\n", ["λ"]],
    ["0 1 λ\n1 2 a\n2\n", ["a"]],
    ["0 1 λ λ\n1\n", ["λ"], { format: "foma" }],
    ["0 1 \u00a0\n1\n", ["\u00a0"], { symbols: "\u00a0\t1\n" }],
    ["3\n0 1\n0\n2\n0 1 2\n", /^UNKNOWN_FORMAT/],
    ["3\n0\n2\n0 1 2\n", /^UNKNOWN_FORMAT/],
    ["0 2000000000 a\n2000000000\n", ["a"]],
  ]);

  test("lines whose endings are known are read as any other", () => {
    const random = new Random(1);
    for (let round = 0; round < 60; round++) {
      const [separator, weight] = [random.pick(["\t", " "]), random.pick(["", "0.000000"])];
      const scale = random.pick([1, 1, 3, 1e6]);
      const state = () => String(scale * random.below(random.pick([33, 64])));
      const lines = Array.from({ length: 600 }, (_, i) => {
        const label = random.pick(["a", "7", "é", "<eps>", `w${random.below(40)}`]);
        const isFinal = i > 0 && random.chance(0.1);
        const fields = isFinal
          ? [state(), random.pick([weight, "Infinity"])]
          : [state(), state(), label, label, weight];
        return fields.filter(Boolean).join(separator);
      });
      // Only the general parser reads a line that begins with a space.
      const [plain, indented] = ["", " "].map((indent) => lines.map((line) => `${indent}${line}\n`).join(""));
      expect(read(plain, { format: "att" })).toEqual(read(indented, { format: "att" }));
    }
  });

  test("a fault after many good lines is reported with its line", () => {
    expect(refusalOf(`${"0\t1\ta\ta\n".repeat(500)}0\t1\ta\tb\n`)).toMatch(/^UNSUPPORTED line 501.*transducer/);
  });

  test("a start other than state 0 gets a warning", () => {
    expect(warningsOf("1 0 a\n0\n")).toMatch(/start is state 1/);
  });
});

describe("Valmari", () => {
  check([
    ["3 2 2 2\n2 0 1\n1 -7 0\n0 1\n", ["0", "0 -7"]],
    ["1 0 0 1\n0\n", [""]],
    ["2 1 0 1 0 5 1 1", ["5"]],
    ["2000000000 1 0 1\n0 5 1999999999\n1999999999\n", ["5"]],
    ["2 1 0 1\n0 1 1\n1\n", ["x"], { symbols: "x 1\n" }],
    ["2\n1\n0\n1\n0\n5\n1\n1\n", /^AMBIGUOUS.*`format` option/s],
    ["2\n1\n0\n1\n0\n5\n1\n1\n", ["5"], { format: "valmari" }],
    ["2 3 0 1\n0 5 1\n1 5", /^SYNTAX.*3 transitions.*truncated/s],
    ["2 1 0 1\n0 5 1\n1 5 0\n1\n", /^SYNTAX line 3.*more than/],
    ["2 1 0 1\n0 5 2\n1\n", /^UNKNOWN_STATE line 2/],
  ]);
});

describe("Grail", () => {
  check([
    ["2 -| (final)\n0 0 2\n1 1 2\n(START) |- 0\n(START)|-1\n", ["0", "1"]],
    ["(START) |- 0\n0 a\n", /^SYNTAX line 2/],
    ["(START) |- 0\n0 -| (FIN", /^SYNTAX line 2/],
    ["0 a 1\n1 -| (FINAL)\n", /^NO_START/],
  ]);
});

describe("FAdo", () => {
  check([
    ["@DFA 1\n2\n0 a 1\n2 b 1\n", ["b"]],
    ['@NFA "x y" * 0 1\n0 @epsilon "x y"\n1 "#" "x y" # note\n', ["", "#"]],
    ["@Transducer 1\n0 a b 1\n", /^UNSUPPORTED.*transducer/],
    ["@DFA 1\n0 a 1\n@DFA 1\n0 b 1\n", /^UNSUPPORTED line 3.*several/],
    ["@DFA 1\n0 a\n", /^SYNTAX line 2/],
    ["@NFA 2*0$x eps\n1 eps 2#c\n0 x 1\n", ["x eps"]],
    ["@DFA 1 $ a\n0 _ 1\n", ["_"]],
  ]);
});

describe("Mata", () => {
  const mata = (body: string) => `@NFA-explicit\n%Initial p\n${body}`;
  check([
    [mata('p e q\np "a b" r\n%Epsilon e\n%Final q\n%Final r\n'), ["", "a b"]],
    [mata("%Final q # not p\np # q # a comment\n"), ["#"]],
    [mata("%Final q | r\np a q\np b r\n"), ["a", "b"]],
    [mata("%Final (!p & !q)\np a q\nq b r\n"), ["a b"]],
    [mata("%Final \\true\np a q\n"), ["", "a"]],
    [mata("%Final \\false\np a q\n"), []],
    [mata("%Final !(p | q)\np a q\n"), /^UNSUPPORTED line 3.*formula/],
    [mata("%Initial p&q\np a q\n"), /^UNSUPPORTED line 3.*alternating/],
    [mata("%Initial q|r\n%Final s\nq a s\nr b s\n"), ["a", "b"]],
    [mata('%Final q#r\np λ q#say "\n'), ["λ"]],
    [mata("%Final q\np (a | b) q\np c|d q\np e & q\np f(x) q\np ! q\n"), ["!", "a", "b", "c", "d", "e", "f(x)"]],
    [mata("%Final q\np !a q\n"), /^UNSUPPORTED line 4.*formula/],
    [mata("p a \\\n"), /^SYNTAX.*truncated/s],
    [mata("p a b q\n"), /^SYNTAX line 3/],
    [mata("@NFA-explicit\n"), /^UNSUPPORTED.*several/],
    ["@AFA-bits\nq1 q2 & a1\n", /^UNSUPPORTED.*alternating/],
    ["@NFA-intervals\np [a-z] q\n", /^UNSUPPORTED.*"@NFA-intervals"/],
  ]);

  const bits = (formula: string) => `@NFA-bits\n%Initial p\n%Final q\np ${formula} q\n`;
  const allOff = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => `!a${from + i}`).join(" & ");
  check([
    [bits("a10|!a2&a10"), ["!a2&a10", "a2&a10"]],
    [bits("!(x | y)"), ["!x&!y"]],
    [bits("\\true"), ["true"]],
    [bits("x & !x"), []],
    [bits(`${allOff(7, 16)} & a6 & a5 & ${allOff(2, 5)} & a1`), ["b", "c"]],
    [bits(allOff(0, 17)), /^SIZE_LIMIT.*17 variables/],
    [bits("(x & y"), /^SYNTAX line 4/],
    [bits("x y"), /^SYNTAX line 4/],
    [bits(`${"!".repeat(100_000)}x`), /^SIZE_LIMIT/],
  ]);
});

describe("VTF", () => {
  check([
    ['@NFA # a comment\n%Final "q r"\n%Initial p\n%States p "q r"\np eps s\ns () "q r"\n', ["eps"]],
    ["@NFA\n%Initial\n  p\n  q\n%Final r\n%Transitions\np a r\nq b r\n", ["a", "b"]],
    ["@NFA\n%Initial p\np a\n", /^SYNTAX line 3/],
    ["@NFA\n%Initial p\n@NFA\n%Initial q\n", /^UNSUPPORTED line 3.*several/],
    ["@NTA\n%Root q\nq a (p p)\n", /^UNSUPPORTED.*tree automaton/],
    ["@NFT\n%Initial p\np (a) (b) q\n", /^UNSUPPORTED.*transducer/],
  ]);
});

describe("libfsm", () => {
  check([
    ["0; 1; 2;\n0 -> 1 ';'; 1 -> 2; # it's\n1 -> 2 \"\\x41\", '\\';\nstart: 0;\nend: 2;\n", [";", "; A", "; \\"]],
    ['p -> q "a" .. "c", "\\"";\nstart: p;\nend: q;', ['"', "a", "b", "c"]],
    ["start: 0;\nend: 0;\n", [""]],
    ["0 -> 1 '#'; # it's\nstart: 0;\nend: 1 = [1], 1 = [2];\n", ["#"]],
    ["0 -> 1 'ab';\nstart: 0;\n", /^SYNTAX line 1.*one byte/],
    ["0 -> 1 'a';\nstart: 0;\nend: 1", /^SYNTAX.*truncated/s],
    ["0 -> 1 'a';\nend: 1;\n", /^NO_START.*Only "0" has no way in/s],
  ]);

  test("? reads any byte, and end ids are tags", () => {
    const { kind, alphabet, accepting, tagNames } = contentOf(
      read("0 -> 1 ?;\nstart: 0;\nend: 0 = [7], 1 = [8, 2];\n"),
    );
    expect([kind, alphabet.length, tagNames]).toEqual(["byte", 1, ["7", "2,8"]]);
    expect(accepting.map(([, tag]) => tag)).toEqual([1, 2]);
  });
});

describe("BA", () => {
  check([
    ["go on,[1, 0]->[2, 0]\n#,[2, 0]->x\nx\n", ["go on #"]],
    ["1\na,0->1\nb,1->2\n", ["", "b"]],
    ["a,[0]->[1]\nb,[1", /^SYNTAX line 2/],
    ["a,[0]->[1]\nb,[1]->[", /^SYNTAX line 2/],
  ]);
});

describe("Timbuk", () => {
  const timbuk = (rules: string, ops = "a:1 x:0") =>
    `Ops ${ops}\nAutomaton A\nStates p final\nFinal States\n  final\nTransitions\n${rules}`;
  check([
    [timbuk("x() -> p a ( p )->final"), ["a"]],
    [timbuk("x -> p\np -> final\n"), [""]],
    [timbuk("x -> p\n", "f:2 x:0"), /^UNSUPPORTED line 1.*tree/],
    [timbuk("f(p, p) -> p\n"), /^UNSUPPORTED line 7.*tree/],
    [timbuk("a -> p\n"), /^SYNTAX.*disagrees/],
    [timbuk("x -> p\na(p) ->"), /^SYNTAX.*truncated/s],
  ]);
});

describe("Aldebaran", () => {
  const tau = "des (0,2,3)\n(0,tau,1)\n(1,a,2)\n";
  check([
    ['des(1,2,3)\n(1,"f(a, b)",0)\n(0, g, 2)\n', ["", "f(a, b)", "f(a, b) g"]],
    ["des (0, 0, 2000000000)\n", [""]],
    [tau, /^AMBIGUOUS line 2.*`epsilon`/s],
    ["des (0, 1, 2)\n(0, lambda, 1)\n", ["", "lambda"]],
    ["des (0, 1, 2)\n(0, a, 0 1/2 1)\n", /^UNSUPPORTED line 2.*probabilistic/],
    [tau, ["", "tau", "tau a"], { transitionSystem: true }],
    [tau, ["", "a"], { epsilon: "tau" }],
    [tau, ["", "tau", "tau a"], { literal: ["epsilon"] }],
    ["des (0,2,2)\n(0,a,1)\n", /^SYNTAX.*promises 2 transitions, but the file has 1/],
    ["des (0,1,2)\n(0,a,2)\n", /^UNKNOWN_STATE line 2/],
  ]);
});

describe("noam", () => {
  check([
    ["#transitions\np : a,$ > q,r; r:b>q\n#states;p;q;r\n#accepting\nq\n#initial\np\n", ["", "a", "b", "a b"]],
    ["#states\np\n#initial\np\n#final\np\n", /^SYNTAX line 5/, { format: "noam" }],
    ["#states\np\n#initial\np\n", /^SYNTAX.*truncated/s, { format: "noam" }],
    ["#states\np\n#transitions\np:a>\n", /^SYNTAX line 4/, { format: "noam" }],
  ]);
});

describe("CSV tables", () => {
  check([
    ["Exercise 3, part a\n\nstate,0,1\n* q,-,∅\n-> p,q,{}\n", ["0"]],
    ["sep=;\nMy DFA;;\n;;\nZustand;a;b\n>*p;;q\n@q;;\n", ["", "b"]],
    ["\t0\t1\n→0\t1\t\n*1\t\t\n", ["0"]],
    [",,a,b\n→,p,q,\n*,q,,\n", ["a"]],
    ["State,Input,\n,a,b\n>p,q,\n*q,,\n", ["a"]],
    [',a,&\n>p,"{q, r}",{r}\n*q,,\n*r,,\n', ["", "a"]],
    ['δ,a\n>{p},"{p,q}"\n"*{p,q}",{}\n', ["a"]],
    ["start,final,state,a\nyes,no,p,q\nno,yes,q,\n", ["a"]],
    ["state,start,stop\n>idle,run,\nrun,,done\n*done,,\n", ["start stop"]],
    ["state,start,stop\n>0,1,\n1,,2\n*2,,\n", ["start stop"]],
    ["state,a,start,final\n0,1,1,0\n1,,0,1\n", ["a"]],
    ["b,State,a,Remarks\n,>p,q,the start\n,*q,,\n", ["a"]],
    [",,,state,a\n>p,q\n", /^SYNTAX line 2.*no heading/],
    ["state,a,accepting\n>p,q,no\nq,,yse\n", /^SYNTAX line 3.*yes or no/],
    ["state,a,b\n>p,{p,q},p\n", /^SYNTAX line 2.*double quotes/s],
    ["state,a,b\n>p,{p,q}\n*q,,\n", /^SYNTAX line 2.*not closed/],
    ["state,a,b\n>p,q,q\n*q,q", /^SYNTAX.*truncated/s],
    ["state,a\n>p,p/1\n", /^UNSUPPORTED line 2.*Mealy/],
    [',"a,&","b,Z"\n>p,"{(p,Z)}","{(q,&),(p,Z)}"\n@q,,\n', /^UNSUPPORTED line 2.*pushdown/],
    ['state,a\n>p,"q, x, R"\n*q,\n', /^UNSUPPORTED line 2.*Turing/],
    ['state,a\n>p,"(q,x,L)"\n*q,\n', /^UNSUPPORTED line 2.*Turing/],
    ['state,a\n>p,"q,L,R"\nq,\nL,\n*R,\n', ["a"]],
    ['state,a\n>p,"{(p,q)}"\n"*(p,q)",\n', ["a"]],
    ["state,a,output\n>0,1,0\n1,0,1\n", /^UNSUPPORTED.*Moore/],
    ["state,a\np,q\n*q,\n", /^NO_START.*Only "p" has no way in/s],
    ["Zustand,a,b\n-> p,q,r*\nq (F),,\nr*,,\n", ["a", "b"]],
    ["state,a,b\n>p,q*,*q\nq*,,\n*q,,\n", ["b"]],
    ["state,a\n>p,p & q\n*q,\n", /^UNSUPPORTED line 2.*alternating/],
    ["state,a\n>p,q:0.5\n*q,\n", /^UNSUPPORTED line 2.*probabilistic/],
    ["b,a,state\nr,q,>p\nr,r,*q\nr,r,r\n", ["a"]],
    ["state,a\n-p,q\n*q,\n", ["a"]],
    [",a\n- 1,2\n+ 2,\n", ["a"]],
    ["δ,p,q\na,q,p\n", /^UNKNOWN_FORMAT.*transposed/],
    ["size,ms\n1,1\n2,7\n3,20\n", /^UNKNOWN_FORMAT.*no automaton/],
    ["K,sigma,s\np,x,p\nq,y,\n", /^UNKNOWN_FORMAT/],
  ]);

  test("a target without a row gets a warning", () => {
    expect(warningsOf("state,a\n>*p,P\n")).toMatch(/"P" has no row/);
  });
});

describe("CSV edge lists", () => {
  check([
    ['To;From;Label\n*q;>p;"a, b"\n', ["a", "b"]],
    ['from,symbol,to\np,",",q\np,b,r\nstart,p\naccept,q,r\n', [",", "b"]],
    ["start,p\nfinal,q\nfrom,symbol,to\np,a,q\n", ["a"]],
    ["from,symbol,to\nstart,go,accept\naccept,stop,end\nstart,start\naccept,end\n", ["go stop"]],
    ["to,symbol,from,remarks\nq,a,p,x\n,p,start,x\n,q,accept,x\n", ["a"]],
    ["from,symbol,to\n>0,1,2\n2,0,1\naccept,1,2\n", ["1", "1 0"]],
    ["from,symbol,to\n>0,1,accept\n1,0,2\naccept,1,2\n", /^AMBIGUOUS line 4/],
    ["from,symbol,to,weight\n>p,a,*q,0\n", ["a"]],
    ["from,symbol,to,output\n>p,a,*q,x\n", /^UNSUPPORTED line 2.*Mealy/],
    ["from,symbol,to,final\n>p,a,q,yes\n", /^AMBIGUOUS.*"final"/],
    ["from,symbol,to\n>p,a,b,*q\n", /^SYNTAX line 2/],
    ["p,a,q\nq,b,*r\n", ["b"], { start: "q" }],
    ["von,zeichen,nach\n>p,a,q\np,b,*q\n", ["a", "b"]],
    ["Transitions of M\np,a,*q\n*q,b,*s\n*q,a,r\n", ["a", "a b"], { start: "p" }],
    ["Start;Input;End\n0;0;*1\n0;1;2\n", ["0"], { start: 0 }],
    ["from,symbol,to\ns,a,id\ns,@,@id\n@id,a,id\nstart,s\naccept,id\n", ["a", "@ a"]],
    ["state,number\n{p q},0\nfrom,symbol,to\n{p q},a,r\nstart,0\n", /^UNSUPPORTED line 3.*more than one table/],
    ["from,symbol,to\n>p,a,q*\nq,b,r\n", ["a"]],
  ]);
});

describe("word lists", () => {
  check([
    [" ab \n\n#\r\n", ["#", "a b"], { format: "words" }],
    ["a \n\nb\n", ["", "b", "a  "], { format: "words", literal: ["spaces"] }],
    ["tap\ntop\n", /^UNKNOWN_FORMAT.*`words`/s],
  ]);

  test("a long list gives the same language in parts", () => {
    const random = new Random(1);
    const word = () =>
      Array.from({ length: 1 + random.below(6) }, () => random.pick(["a", "b", "7", "é", "😀"])).join("");
    const words = Array.from({ length: 500 }, word);
    const context = new ReadContext(decode(words.join("\n"), undefined, undefined), {});
    expect(equivalent(buildInParts(context, 100), Dfa.fromWords(words))).toBe(true);
    expect(context.conventions.has("parts")).toBe(true);
  });
});
