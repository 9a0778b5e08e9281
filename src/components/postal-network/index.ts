import { define } from "../element/define.js";
import { PostalNetwork } from "./postal-network.js";

define("postal-network", PostalNetwork);

declare global {
  interface HTMLElementTagNameMap {
    "postal-network": PostalNetwork;
  }
}

export { PostalNetwork, type PostalNetworkValue } from "./postal-network.js";
