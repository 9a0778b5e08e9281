import { StrictMode } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { Dashboard } from "./dashboard";

const root = document.querySelector("#root")!;
const app = (
  <StrictMode>
    <Dashboard />
  </StrictMode>
);

if (root.hasChildNodes()) hydrateRoot(root, app);
else createRoot(root).render(app);
