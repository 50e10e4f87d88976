<nav className=" flex  gap-2 " />;
<nav
  className='
    gap-2 flex
    flex
  '
/>;
cn(` flex gap-2 ${extra}  p-1 `);
cn(`${lead}-end gap-2 flex text-${tone}`);
cn(`${lead}  text-${tone}`);
cn(`flex
${extra}
p-1 grid`);
