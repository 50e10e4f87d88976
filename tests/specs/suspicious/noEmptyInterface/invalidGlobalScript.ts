interface MayBeExtendedElsewhere {}
interface HTMLElementTagNameMap {}
declare namespace NodeJS { interface ProcessEnv {} }
