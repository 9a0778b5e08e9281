import { define } from "../element/define.js";
import { PersistenceBarcode } from "./persistence-barcode.js";

define("persistence-barcode", PersistenceBarcode);

declare global {
  interface HTMLElementTagNameMap {
    "persistence-barcode": PersistenceBarcode;
  }
}

export { PersistenceBarcode };
