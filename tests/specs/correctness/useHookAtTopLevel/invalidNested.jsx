const ArrowComponent = () => { const onClick = () => useRouter(); };
const useArrowHook = () => { const onClick = () => useRouter(); };
const store = { useMethod() { const onClick = () => useRouter(); } };
function TwoLevelsDown() { later(() => later(() => useRouter())); }
class Prices { plainMethod() { return useLocale(); } }
