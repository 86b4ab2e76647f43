import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar(scope) {
    const file = `syntaxes/${scope.replace(/^\w+\./, "")}.json`;
    return Promise.resolve(textmate.parseRawGrammar(readFileSync(file, "utf8"), file));
  },
});

/** Asserts that the first occurrence of each text starts in a scope with the given prefix. */
async function assertScopes(source: string, expected: Record<string, string>, language = "source.haskell") {
  const grammar = await registry.loadGrammar(language);
  assert.ok(grammar);
  const scopes: string[] = [];
  let state = textmate.INITIAL;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (let column = 0; column <= line.length; column++) {
      scopes.push(tokens.findLast((token) => token.startIndex <= column)?.scopes.at(-1) ?? "");
    }
    state = ruleStack;
  }
  for (const [text, prefix] of Object.entries(expected)) {
    assert.equal(scopes[source.indexOf(text)]?.slice(0, prefix.length), prefix, text);
  }
}

await test("comments nest, and an operator of dashes is no comment", () =>
  assertScopes("{- a {- b -} still -} x --> y -- note", {
    still: "comment.block",
    x: "source.haskell",
    "-->": "keyword.operator",
    note: "comment.line",
  }));

await test("a prime is part of a name, and a quote in a character opens no string", () =>
  assertScopes("case' f' x' = ['\"', '\\n'] where g = \"\\\"s\" 0x1F", {
    "case'": "source.haskell",
    "' x": "source.haskell",
    "'\"'": "string.quoted.single",
    where: "keyword",
    's"': "string.quoted.double",
    "0x1F": "constant.numeric",
  }));

await test("the words of an import are keywords only there", () =>
  assertScopes("import qualified Data.Map as M\nf as' = hiding\nsize :: Int", {
    qualified: "keyword",
    "Data.Map": "entity.name.namespace",
    "as M": "keyword",
    hiding: "source.haskell",
    size: "entity.name.function",
    Int: "entity.name.type",
  }));

await test("a literate file has code in both styles, and prose around it", () =>
  assertScopes(
    "Say where.\n\n> data T\n\nThen let.\n\\begin{code}\nclass C\n\\end{code}\nIf so.",
    { where: "comment", data: "keyword", let: "comment", class: "keyword", so: "comment" },
    "text.literate-haskell",
  ));
