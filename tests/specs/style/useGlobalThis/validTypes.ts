// should not generate diagnostics
type Whole = typeof window;
type Member = typeof window.caches;
import Aliased = window.Intl;
