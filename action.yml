name: yulguard
description: Reviews the inline assembly and Yul of a Solidity repository, and blocks a merge that adds unsafe assembly.
branding:
  icon: shield
  color: purple

inputs:
  token:
    description: For the comment, the check run and, where git cannot fetch it, the base.
    default: ${{ github.token }}
  paths:
    description: Files or folders under the working directory, one a line. Empty means the project's own sources.
    default: ""
  working-directory:
    description: The project's folder in the workspace.
    default: .
  fail-on:
    description: The lowest severity of a new finding that fails the step. One of `error`, `warning` and `never`.
    default: error
  base:
    description: What to compare with. `auto` follows the event, `none` counts everything as new, or name a git ref.
    default: auto
  comment:
    description: Keep one summary comment on the pull request.
    default: "true"
  comment-id:
    description: Names this step's comment and check run, such as in a matrix. Empty means the working directory.
    default: ""
  suggestions:
    description: Offer the fixes of new errors and warnings as suggested changes, in one review.
    default: "true"
  check-run:
    description: Send annotations through a check run when the token may write checks.
    default: "true"
  annotate-notices:
    description: Put notices in annotations and SARIF too.
    default: "false"
  sarif:
    description: A file to write SARIF 2.1.0 to, from the workspace's root.
    default: ""
  ir:
    description: Check the compiler's Yul IR too.
    default: "true"
  execute:
    description: Which code to run on an EVM. `auto` replays errors and compares changed functions, `all` runs every function, or `none`.
    default: auto
  solc:
    description: A compiler version, or the path of a soljson.js or a binary. Empty follows the project.
    default: ""
  cache:
    description: Keep results and compilers between runs.
    default: "true"

outputs:
  verdict:
    description: One of `passed`, `failed` and `incomplete` (some code could not be checked).
  errors:
    description: How many errors are new.
  warnings:
    description: How many warnings are new.
  notices:
    description: How many notices are new.
  existing:
    description: How many errors and warnings in the reviewed files the base has too.
  fixed:
    description: How many errors and warnings of the base are gone.
  problems:
    description: How many times code could not be checked, leaving out what the base has too.
  blocks:
    description: How many assembly blocks were reviewed.
  report:
    description: The path of the JSON report.
  sarif:
    description: The path of the SARIF file, if one was asked for.

runs:
  using: node24
  main: dist/action.js
