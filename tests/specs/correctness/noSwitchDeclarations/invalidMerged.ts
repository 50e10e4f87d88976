switch (step) {
  case 1: interface Row { id: number } break;
  case 2: interface Row { name: string }
}
