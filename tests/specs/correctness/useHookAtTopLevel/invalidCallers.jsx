const readAtModuleLevel = () => useFlags();
readAtModuleLevel();

function useReportedAtItsCall() { return useFlags(); }
function Banner({ isShown }) { if (isShown) useReportedAtItsCall(); }

function useInner() { return useFlags(); }
const betweenHookAndComponent = () => useInner();
function Footer({ isShown }) { if (isShown) betweenHookAndComponent(); }
