// should not generate diagnostics
let late!: string;
!order?.total;
