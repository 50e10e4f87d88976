// should not generate diagnostics
(panel?.firstChild as HTMLElement).hidden = true;
