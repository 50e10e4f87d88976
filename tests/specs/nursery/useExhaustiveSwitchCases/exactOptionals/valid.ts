// should not generate diagnostics
export function label(task: { state?: "open" | "done" }) {
  switch (task.state) {
    case "open":
    case "done":
    case undefined:
  }
}
