const toRow = (id) => { key: id };
setup: { if (ready) break setup; }
$: reactiveOnlyInSvelte = price * 2;
