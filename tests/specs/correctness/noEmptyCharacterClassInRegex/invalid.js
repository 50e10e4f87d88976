/start[]|[^]end/;
/[\w--[]]/v;
