import { renderToString } from "react-dom/server";
import { Dashboard } from "./dashboard";

/** The markup for `#root`. The elements are empty in it, and draw themselves in the browser. */
export function render(): string {
  return renderToString(<Dashboard />);
}
