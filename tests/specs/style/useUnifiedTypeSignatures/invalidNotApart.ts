interface SameNameAndDocs { take(key: number): Book; take(key: string): Book }
interface PatternFirst { take({ at }: Place): Book; take(title: string): Book }
interface PatternSecond { take(title: string): Book; take({ at }: Place): Book }
