run.apply(null, undefined);
run.apply(null, { length: 2 });
class Patch extends Base {
  redo = () => super.apply(null, steps);
}
nullList.apply(null, null);
