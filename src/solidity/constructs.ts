/**
 * The opaque constructs whose effects the model states. A test runs each as compiled code, and fails for one that it does
 * not cover. Any other, such as one of a future compiler, may do anything.
 */
export const PRECISE: ReadonlySet<string> = new Set([
  // Values.
  ...["name", "reassigned", "constant", "operator", "member", "conversion", "type-information", "code"],
  // Objects.
  ...["struct", "array-literal", "string-literal", "bytes.concat", "string.concat"],
  ...["abi.encode", "abi.encodePacked", "abi.encodeWithSelector", "abi.encodeWithSignature", "abi.encodeCall"],
  ...["abi.decode", "keccak256"],
  // Writes.
  ...["assignment", "delete", "storage-copy", "mapping-key", "push", "pop"],
  // Other accounts, and messages.
  ...["external-call", "call-options", "try", "new", "send", "transfer", "ecrecover", "sha256", "ripemd160"],
  ...["emit", "message"],
]);
