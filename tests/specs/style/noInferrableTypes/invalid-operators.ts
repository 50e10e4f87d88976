function toggle(next: boolean = !isOpen) {}
let debt: number = -balance;
