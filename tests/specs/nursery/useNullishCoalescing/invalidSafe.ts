declare const order: "asc" | null, day: Date | undefined, name: string | null, both: string | null | undefined;
declare const trip: { legs?: { from?: string } } | undefined, ready: boolean;
order || "desc";
day || day || (ready && new Date());
day || ready && day;
day ? day : ready || 1;
!day ? 0 : day;
name !== null ? name : "guest";
null == both ? "guest" : both;
both === undefined || both === null ? "guest" : both;
name !== null && name !== null ? name : "guest";
trip?.legs?.from !== undefined ? trip.legs["from"] : "home";
if (name != null ? name : ready);
class Diary {
  #day?: Date;
  days: Record<string, Date | undefined> = {};
  open(key: string) {
    this.#day ||= new Date();
    if (!this.days[key]) this.days[key] = new Date();
  }
  reopen(other?: Diary) {
    if (other?.days == null) {
      other.days ??= {};
    }
  }
}
(found: import("./nowhere").Missing) => (found != null ? found : 1);
export {};
