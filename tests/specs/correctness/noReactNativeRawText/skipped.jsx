<Ui.Label>Pay now</Ui.Label>;
<Ui.Box>Pay now</Ui.Box>;
