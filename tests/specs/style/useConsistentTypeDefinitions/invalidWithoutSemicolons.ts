prepare()
interface EndsLine { row: number }
interface Followed { row: number } const seat = 1
