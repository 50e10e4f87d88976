interface Set<T> { isSealed: boolean }
use(null as Set<1>);
