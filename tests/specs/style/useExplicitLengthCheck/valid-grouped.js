// should not generate diagnostics
if (isOpen && (isAdmin || members.length)) show();
