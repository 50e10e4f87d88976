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
