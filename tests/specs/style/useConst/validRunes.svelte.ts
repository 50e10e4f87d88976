/* should not generate diagnostics */
let open = $state(false);
show(open);
