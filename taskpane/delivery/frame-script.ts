/**
 * The one script that may run in the delivery page's preview. That frame has no origin, so the page cannot
 * print it, and asks it to print itself. The build puts this text's hash in the page's security policy.
 */
export const FRAME_SCRIPT = "onmessage = (event) => event.source === parent && print();";
