/** What writing needs of the pattern compiler, as a module that is loaded only then. */
export { toUtf8 } from "@ptdfa/regex";
