// should not generate diagnostics
export interface OnlyTheTypeIsNamed { total: number }
const OnlyTheTypeIsNamed = { total: 0 };
export default OnlyTheTypeIsNamed;
