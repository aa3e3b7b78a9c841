import { calldataValueAt, guardsOn, testsLayout } from "../../query/index.js";
import type { Idiom } from "../rule.js";

export const layoutPinned: Idiom = {
  name: "layout-pinned",
  reason: "A test of the offsets makes sure that the values lie where the code expects them.",
  matches: testsLayout,
};

export const copiedJustInCase: Idiom = {
  name: "copied-just-in-case",
  reason: "Bytes may be copied before the length is tested, if that test decides whether they are used.",
  matches: (site) => {
    const length = site.is("calldatacopy") ? calldataValueAt(site.arg(1))?.length : undefined;
    return (
      !!length &&
      guardsOn(length).some(({ isBefore, subject }) => !isBefore && !subject.dependsOn(({ isCounter }) => isCounter))
    );
  },
};
