// should not generate diagnostics
interface Shelf { take(id: number): Book; take(title: string): Book; count(): number }
class Desk { static lend() {} close() {} lend() {} #close() {} }
