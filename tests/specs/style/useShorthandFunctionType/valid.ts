// should not generate diagnostics
interface Counter { (): number; reset(): void }
interface Chained { (step: string): this }
interface Special extends Formatter { (): string }
