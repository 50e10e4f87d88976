function Avatar({ user }) {
  if (!user) return null;
  const theme = useTheme();
}

function Table({ rows, sort = useDefaultSort() }) {
  const selection = rows.length > 0 && useSelection();
  for (const row of rows) React.useId();
  try { useSync(); } catch {}
  const onClick = () => useRouter();
}
function formatPrice() { return useLocale(); }
useSession();
const readFlags = () => useFlags();
function Banner({ isShown }) { return isShown ? readFlags() : null; }
function useTree() { return useTree(); }
