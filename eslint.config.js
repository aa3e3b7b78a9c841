import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** Data flows one way: each folder of src/ may import only the folders listed for it. */
const mayImport = {
  yul: [],
  safety: ["yul"],
  project: [],
  solidity: ["yul"],
  solc: ["project", "solidity", "yul"],
  analysis: ["solidity", "yul"],
  findings: ["yul"],
  query: ["analysis", "findings", "safety", "solidity", "yul"],
  rules: ["findings", "query", "safety", "solidity", "yul"],
  execution: ["findings", "project", "solc", "solidity", "yul"],
  review: ["execution", "findings", "project", "rules", "safety", "solc", "solidity", "yul"],
  output: ["findings", "review", "rules"],
  github: ["output", "review"],
};
const withoutIo = ["yul", "safety", "solidity", "analysis", "query", "rules", "findings", "output"];

const layers = Object.entries(mayImport).map(([folder, allowed]) => {
  const others = Object.keys(mayImport).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${others.join("|")})/`, message: "See docs/architecture.md." }];
  if (withoutIo.includes(folder)) {
    patterns.push({ regex: "^node:(fs|child_process|https?|net|os)", message: "This folder does no I/O." });
  }
  if (folder === "rules") {
    patterns.push({
      regex: "/query/(?!(memory/)?index\\.js$)",
      message: "Rules ask only what query/ offers in its index.",
    });
  }
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

/** Sites and values carry the analysis with them, for query/ alone. Severity comes from findings/grade.ts. */
const hiddenFromRules = "/^(term|step|run|facts|text)$/";
const ruleLimits = [
  {
    files: ["src/rules/*/**", "src/rules/{say,violation}.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `MemberExpression[property.name=${hiddenFromRules}]`,
          message: "Rules see no terms, steps or source text.",
        },
        {
          selector: `ObjectPattern > Property[key.name=${hiddenFromRules}]`,
          message: "Rules see no terms, steps or source text.",
        },
        { selector: "Function Property[key.name='severity']", message: "A rule gives evidence and harm." },
      ],
    },
  },
];

export default defineConfig(
  { ignores: ["dist/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts", "scripts/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  layers,
  ruleLimits,
);
