// should not generate diagnostics
export const isOff = (isOn: boolean) => !isOn;
