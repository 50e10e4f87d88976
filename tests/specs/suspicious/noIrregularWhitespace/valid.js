// should not generate diagnostics
const total = 12;
use("12 kg", `12 kg`, /12 kg/, <b>12 kg</b>); // 12 kg
