export { type Graphviz, type PictureOptions, toPicture } from "./picture/picture.js";
