// should not generate diagnostics
count > 0 && user && user.name;
!isClosed && user && user.name;
isClosed || isEmpty || !user || !user.name;
