// should not generate diagnostics
function Avatar({ user }) {
  const theme = useTheme();
  if (!user) return null;
}

function useTitle(fallback) {
  if (useIsReady()) prepare();
  try { prepare(); } finally { useFlush(); }
  return useRoute().title ?? fallback;
}
function Field(props, inputRef) { useForm(); }
function Page({ data }) {
  if (data) use(data);
  const Row = React.memo(() => useRow());
}
it("counts", () => { vi.useFakeTimers(); renderHook(() => useCounter()); });
jest.useFakeTimers();
vi.useRealTimers();
plugins["useComputedName"]();
createServer().useAfterACall();
if (isEnabled) { register(function DeclaredInABranch() { useTheme(); }); }
function DefaultOfAParameter(sort = useDefaultSort()) {}
function KeyOfAPattern() { const [{ [useLocale()]: title } = {}] = rows; }
const store = {
  useMethod() { return useStore(); },
  usePropertyIsNoHook: () => { const read = () => useStore(); },
};
