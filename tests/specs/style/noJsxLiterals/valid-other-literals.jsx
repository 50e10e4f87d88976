// should not generate diagnostics
<Stepper step={2} wraps={true} label={null}>{42}</Stepper>;
