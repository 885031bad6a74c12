"""Random Smalltalk programs that always end, and whose output the language fixes.

Loops have small bounds, and every recursion, retry and jump backwards spends fuel.
The variables a, i, j and `whole` hold integers; b, x, y and `real` any number; o and `thing` anything.
"""

import random
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

SMALL = ["0", "1", "2", "3", "5", "7", "10", "-1", "-2", "-7", "63", "255", "1000"]
EDGES = [
    str(sign * 2**bits + step)
    for bits in (30, 31, 32, 53, 59, 60, 62, 63, 64)
    for sign in (1, -1)
    for step in (-1, 0, 1)
]
FLOATS = ["0.5", "1.0", "-1.5", "2.0", "0.1", "3.75", "100.0"]
# Among these are the ends of the immediate Floats, and of the SmallIntegers.
FLOAT_EDGES = [
    "0.0", "-0.0", "1.0e308", "-1.0e308", "5.0e-324", "1.0e-38", "1.0e-77", "6.0e38", "1.0e77", "1.0e78", "(1/3)",
    "9007199254740992.0", "1152921504606846976.0", "-1152921504606846976.0", "9223372036854775808.0",
    "Float infinity", "Float infinity negated", "Float nan",
]  # fmt: skip
WORDS = {
    "integer variable": ["i", "i", "j", "whole"],
    "number variable": ["x", "x", "y", "real"],
    "temporary": ["'i'", "'j'"],
    "arithmetic": ["+", "+", "-"],
    "division": ["//", "\\\\", "rem:", "quo:"],
    "bits": ["bitAnd:", "bitOr:", "bitXor:", "min:", "max:"],
    "comparison": ["<", ">", "<=", ">=", "=", "~="],
    "rounding": ["truncated", "floor", "rounded", "ceiling"],
    "divisor": ["2", "3", "7", "8", "-1", "-3", "-4", "1024", "1000003", "4294967296"],
    "shift": ["1", "3", "31", "59", "60", "61", "64", "-1", "-3", "-60", "-64", "-70"],
    "exception": ["Error", "Error", "ZeroDivide", "Warning", "ZeroDivide, Warning", "MessageNotUnderstood"],
    "redefinition": ["a + 2", "a - 1", "a * a \\\\ 1000", "7", "a bitShift: -1", "ticks"],
    "index": ["1", "2", "3", "4"],
}

# A rule is a weight, a template and the features that it needs. In a template {I} is an integer, {N} a number,
# {B} a Boolean, {O} any object, {S} statements, and any other name is from WORDS or `Generator.word`.
# {*S} is repeated by a loop, {+S} runs twice or more, {!I} may run anywhere and so needs no features,
# and {%e} is a variable that the template declares.
Rule = tuple[float, str] | tuple[float, str, str]
RULES: dict[str, list[Rule]] = {
    "I": [
        (10, "({I} {arithmetic} {I})"),
        (4, "({I} * {I}) tame"),
        (4, "({I} {division} {divisor})"),
        (0.7, "({I} {division} {I})"),
        (4, "({I} {bits} {I})"),
        (2, "({I} bitShift: {shift}) tame"),
        (1, "({I} bitShift: {I} \\\\ 140 - 70) tame"),
        (1, "{I} negated"),
        (1, "{I} abs"),
        (1, "{N} {rounding} tame"),
        (3, "({B} ifTrue: [ {I} ] ifFalse: [ {I} ])"),
        (1, "({integer variable} := {I})"),
        (1, "({O} ifNil: [ {I} ] ifNotNil: [ :{%o} | {I} ])"),
        (2, "(cells at: {I} \\\\ 4 + 1)"),
        (0.3, "(cells at: {I})"),
        (1, "(bytes at: {index})"),
        (0.5, "('weft' at: {I} \\\\ 4 + 1) asInteger"),
        (1, "({{ {I}. {I} }} at: {I} \\\\ 2 + 1)"),
        (1, "({I} @ {I}) y"),
        (2, "(self adjust: {I})"),
        (0.5, "(super adjust: {I})"),
        (2, "(box apply: {I})"),
        (1, "((Adder new amount: {I}) apply: {I})"),
        (0.5, "({I} perform: #{arithmetic} with: {I})"),
        (0.3, "(self absent: {I})"),
        (0.5, "(self count: {index} from: {I})"),
        (0.5, "(self descend: {index} * 9 then: [ {I} ])"),
        (2, "(self spend ifTrue: [ self {itself}: {I} with: {N} ] ifFalse: [ {I} ])", "jumps"),
        (2, "(({I} min: {edge}) max: {edge})"),
        (2, "([ :{%e} | ({%e} {comparison} {edge}) ifTrue: [ {%e} {arithmetic} {I} ] ifFalse: [ 0 ] ] value: {I})"),
        (1, "(({I} bitAnd: {edge}) * ({I} \\\\ {divisor})) tame"),
        (5, "(self {callee}: {I} with: {N})", "calls"),
        (2, "([ :{%e} | {S}. {I} ] value: {I})"),
        (1, "(self twice: [ {+S}. {+I} ])"),
        (1, "(cells inject: {I} into: [ :{%s} :{%e} | {+I} ])"),
        (1, "(cells detect: [ :{%e} | {+B} ] ifNone: [ 0 ])"),
        (1, "(saved value: {I})", "calls"),
        (2, "([ {S}. {I} ] on: {exception} do: [ :{%z} | {S}. {I} ])"),
        (1, "([ {S}. {I} ] on: {exception} do: [ :{%z} | {%z} return: {I} ])"),
        (1, "([ (Warning signal + {I}) ] on: Warning do: [ :{%z} | {S}. {%z} resume: {I} ])"),
        (0.5, "([ {S}. {I} ] on: {exception} do: [ :{%z} | {S}. {%z} pass ])"),
        (0.5, "([ {S}. {I} ] on: Error do: [ :{%z} | self spend ifTrue: [ {%z} retry ]. {I} ])"),
        (1.5, "([ {S}. {I} ] ensure: [ {S} ])"),
        (0.5, "([ {S}. {I} ] ifCurtailed: [ {S} ])"),
        (1, "(Continuation currentDo: [ :{%k} | {S}. {B} ifTrue: [ {%k} value: {I} ]. {I} ])"),
        (1, "(Continuation currentDo: [ :{%k} | again := {%k}. {I} ])", "jumps"),
        (0.4, "((Generator on: [ :{%g} | {%g} yield: {!I}. {!S}. {%g} yield: {!I} ]) next; next)"),
        (0.3, "(thisContext tempNamed: {temporary})"),
        (0.3, "(self peek: {temporary})"),
    ],
    "N": [
        (6, "{I}"),
        (10, "({N} {arithmetic} {N})"),
        (5, "({N} * {N}) tame"),
        (1, "({N} / {N}) tame"),
        (1, "({N} / {divisor}) tame"),
        (0.5, "({N} {division} {divisor}) tame"),
        (2, "{N} asFloat"),
        (1, "{N} abs sqrt"),
        (1, "{N} negated"),
        (1, "({N} max: {N})"),
        (2, "({B} ifTrue: [ {N} ] ifFalse: [ {N} ])"),
        (1, "({number variable} := {N})"),
        (1, "(floats at: {index})"),
        (1, "(box apply: {N})"),
        (1, "([ {S}. {N} ] value)"),
        (0.2, "({N} + {O})"),
        (0.2, "(self peek: 'x')"),
    ],
    "B": [
        (6, "({I} {comparison} {I})"),
        (5, "({N} {comparison} {N})"),
        (1, "({O} = {O})"),
        (1, "{I} even"),
        (1, "{O} isNil"),
        (1, "{O} isInteger"),
        (0.5, "({N} class == SmallInteger)"),
        (1, "{B} not"),
        (1, "({B} and: [ {B} ])"),
        (1, "({B} or: [ {B} ])"),
        (0.5, "({B} & {B})"),
        (0.5, "({I} between: {I} and: {I})"),
        (2, "(self tick > {moment})"),
        (0.1, "{O}"),
    ],
    "O": [(3, "{N}"), (2, "{B}"), (1, "{{ {I}. {N} }}"), (1, "({B} ifTrue: [ {O} ])")],
    "S": [
        (14, "{S}.\n\t{S}"),
        (8, "{integer variable} := {I}"),
        (6, "{number variable} := {N}"),
        (1, "o := {O}"),
        (1, "thing := {O}"),
        (3, "self see: {O}"),
        (2, "cells at: {I} \\\\ 4 + 1 put: {I}"),
        (1, "bytes at: {index} put: ({I} bitAnd: 255)"),
        (0.2, "bytes at: {index} put: {I}"),
        (1, "floats at: {index} put: {N} asFloat"),
        (0.5, "box amount: {I} \\\\ 100"),
        (3, "{B} ifTrue: [ {S} ]"),
        (2, "{B} ifTrue: [ {S} ] ifFalse: [ {S} ]"),
        (5, "1 to: {turns} do: [ :{%e} | {*S} ]", "loops"),
        (1, "{turns} to: 1 by: -2 do: [ :{%e} | {*S} ]", "loops"),
        (1, "{turns} timesRepeat: [ {*S} ]", "loops"),
        (0.5, "1152921504606846973 to: 1152921504606846973 + {index} do: [ :{%e} | {+S} ]"),
        (2, "[ | {%t} | {%t} := 0. [ ({%t} := {%t} + 1) < {turns} & {*B} ] whileTrue: [ {*S} ] ] value", "loops"),
        (2, "(1 to: {turns}) do: [ :{%e} | {*S} ]", "loops"),
        (1, "cells do: [ :{%e} | {+S} ]"),
        (2, "1 to: cells size do: [ :{%e} | {+S}. cells at: {%e} put: (cells at: {%e}) {arithmetic} {+I} ]"),
        (0.5, "{index} - 2 to: {index} + 1 do: [ :{%e} | real := real + (floats at: {%e}). {+S} ]"),
        (2, "{B} ifTrue: [ ^ {I} ]", "jumps"),
        (1, "saved := [ :{%e} | {!S}. {!I} ]"),
        (0.2, "saved := [ :{%e} | {!B} ifTrue: [ ^ {!I} ]. {!I} ]", "jumps"),
        (1, "(again notNil and: [ self spend ]) ifTrue: [ again value: {I} ]", "jumps"),
        (4, "self tick = {moment} ifTrue: [ {R} ]"),
    ],
    # What happens once, when the code around it has been optimised.
    "R": [
        (2, "{integer variable} := {edge}"),
        (2, "{number variable} := {float edge}"),
        (1, "{integer variable} := {O}"),
        (1, "box := Scaler new amount: {I}"),
        (1, "self class compile: 'adjust: a ^ {redefinition}'"),
        (0.3, "box become: spare"),
        (0.2, "cells becomeForward: (OrderedCollection withAll: cells)"),
        (1, "self poke: {temporary} with: {I}"),
        (0.5, "thisContext tempNamed: 'x' put: {N}"),
        (0.5, "self leaveWith: {I}", "jumps"),
        (1, "Error signal"),
        (0.05, "Smalltalk garbageCollect"),
    ],
}
SIMPLEST = {"I": "1", "N": "1", "B": "true", "O": "nil", "S": "nil", "R": "nil"}
HOLE = re.compile(r"\{\{|\}\}|\{([*+!%]?)([A-Za-z ]+)\}")
METHODS = 3


@dataclass
class Node:
    """Source text, with a tree for each part that can be made simpler. `kind` is a key of RULES."""

    kind: str
    parts: list["str | Node"]

    def __str__(self) -> str:
        return "".join(map(str, self.parts))

    def children(self) -> list["Node"]:
        return [part for part in self.parts if isinstance(part, Node)]

    def descendants(self) -> Iterator["Node"]:
        for child in self.children():
            yield child
            yield from child.descendants()

    def simplifications(self) -> list[list["str | Node"]]:
        """Other parts for this node, the shortest first. Some use a variable out of its scope, and will not load."""
        inner = [node.parts for node in self.descendants() if node.kind == self.kind or self.kind == "S"]
        choices: list[list[str | Node]] = [[SIMPLEST[self.kind]], *inner]
        by_size = sorted((len(str(Node("", parts))), index) for index, parts in enumerate(choices))
        return [choices[index] for size, index in by_size if size < len(str(self))]


@dataclass(frozen=True)
class Place:
    """Where in a program a node stands. `turns` is how often loops may still repeat it."""

    method: int
    depth: int
    turns: int
    integers: tuple[str, ...] = ("a", "i", "j", "whole")
    is_confined: bool = False

    def allows(self, feature: str) -> bool:
        if feature == "loops":
            return self.turns >= 3
        return not self.is_confined and (feature == "jumps" or self.method < METHODS - 1 and self.turns >= 2)


@dataclass
class Generator:
    seed: int
    names: int = 0
    dice: random.Random = field(init=False)
    weights: dict[str, float] = field(init=False)

    def __post_init__(self) -> None:
        self.dice = random.Random(self.seed)
        # Each program leans on some rules and lacks others, which finds more than an even mixture does.
        rules = [rule for each in RULES.values() for rule in each]
        self.weights = {rule[1]: rule[0] * self.dice.choice([0.001, 0.3, 1, 3]) for rule in rules}

    def word(self, name: str, place: Place) -> str:
        if name == "callee":
            return f"m{self.dice.randrange(place.method + 1, METHODS)}"
        if name == "itself":
            return f"m{place.method}"
        if name == "moment":
            return str(self.dice.randrange(5, 60))
        return self.dice.choice({"edge": EDGES, "float edge": FLOAT_EDGES}.get(name) or WORDS[name])

    def leaf(self, kind: str, place: Place) -> str:
        pick = self.dice.choice
        if kind == "I":
            return pick(pick([place.integers] * 6 + [SMALL] * 3 + [EDGES]))
        if kind == "N":
            return pick(pick([["b", "x", "y", "real"]] * 6 + [FLOATS] * 3 + [FLOAT_EDGES]))
        if kind == "B":
            return f"({self.leaf('I', place)} {pick(WORDS['comparison'])} {self.leaf('I', place)})"
        if kind == "O":
            return pick(["o", "thing", "nil", "#name", "$c", "x", "i"])
        return f"{pick(['i', 'j'])} := {self.leaf('I', place)} + {self.leaf('I', place)}"

    def node(self, kind: str, place: Place) -> Node:
        if kind != "R" and (place.depth <= 0 or kind != "S" and self.dice.random() < 0.25):
            return Node(kind, [self.leaf(kind, place)])
        rules = [rule for rule in RULES[kind] if len(rule) == 2 or place.allows(rule[2])]
        (rule,) = self.dice.choices(rules, [self.weights[rule[1]] for rule in rules])
        return self.fill(kind, rule[1], replace(place, depth=place.depth - 1))

    def fill(self, kind: str, template: str, place: Place) -> Node:
        turns = self.dice.randint(place.turns // 3, max(place.turns, 1)) or 1
        declared: dict[str, str] = {}
        parts: list[str | Node] = []
        inner, end, nesting = place, 0, 0
        for hole in HOLE.finditer(template):
            text, (mark, name) = template[end : hole.start()], hole.groups()
            parts.append(text)
            end = hole.end()
            nesting += text.count("[") - text.count("]")
            if nesting == 0 or "] if" in text:
                inner = place
            if name is None:
                parts.append(hole.group()[0])
            elif mark == "%":
                self.names += 1
                parts.append(declared.setdefault(name, f"{name}{self.names}"))
                if name in "es":
                    inner = replace(inner, integers=(*inner.integers, declared[name], declared[name]))
            elif name in RULES:
                share = max(place.turns // {"*": turns, "+": 3}.get(mark, 1), 1)
                parts.append(self.node(name, replace(inner, turns=share, is_confined=place.is_confined or mark == "!")))
            else:
                parts.append(str(turns) if name == "turns" else self.word(name, place))
        return Node(kind, [*parts, template[end:]])

    def arguments(self, usual: list[str], edges: list[str]) -> str:
        """Plain values while the code warms up, and then the edges too."""
        values = [self.dice.choice(edges if turn > 7 and self.dice.random() < 0.5 else usual) for turn in range(14)]
        return "{ " + ". ".join(values) + " }"

    def program(self) -> Node:
        name = f"Program{self.seed}"
        parts: list[str | Node] = [f"Class {{ #name : '{name}', #superclass : 'Program' }}\n"]
        # A few programs loop long enough to be compiled with no stress setting.
        turns = 400 if self.dice.random() < 0.05 else 20
        for method in range(METHODS):
            place = Place(method, self.dice.randint(3, 4), turns if method == 0 else 4)
            head = f"{name} >> m{method}: a with: b [\n\t| i j x y o |\n\ti := a. j := 3. x := b. y := 1.5.\n\t"
            parts += [head, self.node("S", place), ".\n\t", self.node("S", place), ".\n\treal := x + y.\n\t^ i - j + "]
            parts += [self.node("I", replace(place, depth=2)), "\n]\n"]
        numbers = self.arguments(self.dice.choice([FLOATS, FLOATS, SMALL]), FLOAT_EDGES + EDGES[:18])
        return Node("", [*parts, f"{name} new run: {self.arguments(SMALL, EDGES)} with: {numbers}.\n"])
