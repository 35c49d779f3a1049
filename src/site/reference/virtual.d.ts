/** The message that each snippet in content/snippets/errors causes, by its error code. */
declare module 'virtual:error-messages' {
  const messages: Record<string, string>;
  export default messages;
}
