import { useState } from "react";
import "traveling-mailman/react";
import type { SampleReport } from "traveling-mailman";

export function Dashboard() {
  const [tolerance, setTolerance] = useState("0.05");
  const [report, setReport] = useState<SampleReport | null>(null);
  const [error, setError] = useState("");

  return (
    <main>
      <h1>Does the map split communities?</h1>
      <label>
        Population tolerance{" "}
        <input
          defaultValue={tolerance}
          onBlur={(event) => {
            setError("");
            setTolerance(event.target.value);
          }}
        />
      </label>
      <output>{error || (report && `${report.samples} samples within ${report.methods.tolerance}`)}</output>
      <postal-study id="iowa" state="IA" steps={20000} burn-in={1000} tolerance={tolerance} />
      <plan-verdict
        study="iowa"
        autostart
        suppressHydrationWarning
        onInput={(event) => setReport(event.currentTarget.value)}
        onstudy-error={(event) => setError(event.detail.message)}
      />
      <postal-network study="iowa" suppressHydrationWarning />
      <cut-edge-histogram study="iowa" suppressHydrationWarning />
    </main>
  );
}
