// should not generate diagnostics
if (isOpen && (isAdmin || members.find(isOwner))) show();
