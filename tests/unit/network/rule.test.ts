// The rule for other people's tables: take what is understood, pass over what is harmless, and ask about the rest.
import { describe, expect, test } from 'vitest';
import { readNetwork, tryReading } from '../../../web/network/read';
import { asked, book, expectSettleable } from './queries';
import { arcsOf, flatOf, notesOf } from './summary';

/** A ring of four links with their availability, and one more column. */
const ringWith = (heading, cells) =>
  [
    `Link\tFrom\tTo\tAvailability\t${heading}`,
    ...['a\tb', 'b\tc', 'c\td', 'd\ta'].map((ends, at) => `L${at}\t${ends}\t0.99\t${cells.split('|')[at]}`),
  ].join('\n');

describe('a further column', () => {
  test.each([
    ['Owner', 'Acme|Acme|Borg|Acme'],
    ['Material', 'PVC|DI|PVC|PVC'],
    ['Werkstoff', 'GG|PE|GG|PE'],
    ['Voltage (kV)', '0.4|0.4|11|11'],
    ['Cost', '1|2|1|3'],
    ['Repair cost (EUR)', '1200|800|950|400'],
    ['Length', '0.4|0.25|0.9|1'],
    ['Diameter (in)', '4|6|4|8'],
    ['Roughness', '0.01|0.01|0.03|0.1'],
    ['Installed', '1998|2004|1998|2011'],
    ['Last inspected', '2021-03-04|2021-03-04|2022-01-09|'],
    ['Last failure', '03/04/2021||09/01/2022|'],
    ['Notes', 'upgrade planned for 2027||crosses the river|'],
    ['Fibre type', 'G652|G655|G652|G652'],
    ['Fibres', '2|4|2|12'],
    ['Vendor', 'Ciena|Nokia|Ciena|Ciena'],
    ['Attenuation (dB/km)', '0.22|0.25|0.22|0.2'],
    ['Utilisation (%)', '40|95|12|60'],
    ['Fault level (kA)', '12.5|8|8|6'],
    ['P (MW)', '0.2|0.4|0.1|0.9'],
    ['Q (l/s)', '0.2|0.4|0.1|0.9'],
    ['Phases', '3|3|1|3'],
    ['Zone', '1|1|2|3'],
    ['Priority', '1|2|1|3'],
    ['Condition', 'Good|Poor|Good|Good'],
    ['Feeder', 'F1|F1|F2|F2'],
    ['Circuit', '1|1|2|1'],
    ['Substation name', 'a|a|c|c'],
    ['From port', '1|2|1|2'],
    ['No.', '1|2|3|4'],
    ['Work order', '88213|10442|55120|90311'],
    ['parallel', '1|1|1|1'],
    ['Surveyed', 'yes|yes|yes|yes'],
    ['Duct', 'D1|D2|D3|D4'],
    ['Price', '#N/A|12|#REF!|40'],
    ['Kommentti', 'uusi kaapeli|vanha|joen ali|'],
  ])('%s over %s is passed over', (heading, cells) => {
    expect(arcsOf(ringWith(heading, cells))).toBe('a~b:0.99 | b~c:0.99 | c~d:0.99 | d~a:0.99');
    expect(notesOf(ringWith(heading, cells))).toContain(`"${heading}"`);
  });

  test.each([
    ['closed', 'TRUE|TRUE|FALSE|TRUE', /out of service/],
    ['Normally open', '|||x', /out of service/],
    ['Schaltzustand', 'ein|ein|aus|ein', /out of service/],
    ['Tila', 'auki|kiinni|auki|auki', /out of service/],
    ['Switch', 'NC|NC|NO|NC', /out of service/],
    ['Valve', 'Open|Open|Shut|Partly', /out of service/],
    ['Status', 'A|A|P|R', /out of service/],
    ['Status code', '1|1|2|1', /out of service/],
    ['Phase', 'Existing|Existing|Planned|Existing', /out of service/],
    ['Notes', '||normally open point|', /out of service/],
    ['Lit', '1|1|0|1', /out of service/],
    ['Flow dir', 'AB|BA|AB|AB', /one-way/],
    ['sgn', '1|-1|0|1', /one-way/],
    ['Flow', 'A>B|A>B|B>A|A>B', /one-way/],
    ['Phase', 'Built|Built|Planned 2030|Built', /out of service/],
    ['Check valve', 'yes|yes|yes|yes', /one-way/],
    ['Type', 'Pipe|Check valve|Pipe|Pipe', /one-way/],
    ['Cables', '2|2|2|2', /parallel/],
    ['Anzahl Systeme', '1|2|1|1', /parallel/],
    ['n', '1|2|1|3', /parallel/],
    ['Circuits', '2x|1x|1x|2x', /parallel/],
    ['Protection', '1+1|none|SNCP|none', /parallel/],
    ['Strings', '1|2|3|4', /parallel/],
    ['Flow', 'A-B|both|B-A|both', /one-way/],
    ['Type', 'Line|Line|Cable|Tie', /out of service/],
    ['Fibre route', 'R1|R1|R2|R3', /fail together/],
    ['Rate (1/km/yr)', '0.1|0.1|2|0.3', /failure rate/],
    ['Remarks', '|double circuit||', /parallel/],
    ['Kanava', 'K-1|K-1|K-2|K-3', /fail together/],
    ['Comment', '|same duct as L0||', /fail together/],
    ['Backup to', 'c|d|a|b', /further ends/],
    ['Amplifier availability', '0.999|0.999|0.99|1', /chance/],
    ['Cuts', '0.2/yr|0.1/yr|1/yr|0.3/yr', /chance/],
    ['SLA', '99.9|99.5|99.99|99.9', /chance/],
    ['Breaks', '0|3|14|1', /chance/],
    ['Splice MTTR', '4|4|8|12', /repair/],
  ])('%s over %s is asked about', (heading, cells, doubt) => {
    expect(asked(ringWith(heading, cells))).toEqual([expect.stringMatching(doubt)]);
    expectSettleable(ringWith(heading, cells));
  });

  test('that could only give a chance is not asked about where every arc is given one', () => {
    expect(asked(ringWith('SLA', '99.9|#N/A|99.99|99.9'), { p: 0.5 })).toEqual([]);
    expect(asked(ringWith('Cables', '1|2|1|1'), { p: 0.5 })).toHaveLength(1);
  });

  test('is an attribute of a graph too', () => {
    expect(asked('graph { a -- b [p=0.9, closed=true]; b -- c [p=0.9, closed=false] }')).toHaveLength(1);
    expect(asked('graph { a [up=0.9]; a -- b [p=0.9, penwidth=2, constraint=false] }')).toEqual([
      expect.stringMatching(/"up" of the nodes/),
    ]);
  });
});

test('all the questions come in one refusal, whose flags settle them', () => {
  const text =
    'ID;From;To;MTBF;MTTR;Ckts;Route\nL1;Mill;b;4.380;8;2;7\nL1;b;c;2.190;#REF!;1;7\nL2;mill;c;900;4;0;';
  const { refusal } = tryReading(text);
  for (const flag of [
    'same-names',
    'decimal-comma',
    'blank-errors',
    'count="Ckts"',
    'ignore="Route"',
    'separate-rows',
  ])
    expect(refusal).toContain(flag);
  const assume = ['same-names', 'decimal-comma', 'blank-errors', 'separate-rows'];
  const line = { name: 'L1', from: 'Mill', to: 'b', mtbf: 4380, mttr: 8 };
  expect(flatOf(text, { assume, map: { count: 'Ckts', ignore: 'Route' } }).arcs).toEqual([
    line,
    line,
    { name: 'L1', from: 'b', to: 'c', mtbf: 2190 },
  ]);
  expect(() => readNetwork(text, { assume: ['the-best'] })).toThrow(/same-names.*unlike "the-best"/);
});

test.each([
  ['from,to\ns,Bus 1\nBus1,t', /"Bus 1" and "Bus1"/],
  ['from,to\ns,St. Paul\nSt Paul,t', /differ only/],
  ['from,to\ns,ＳＷ－１\nsw_1,t', /differ only/],
  ['from,to\ns,Zürich\nZurich,t', /differ only/],
  ['from,to\ns,<b>Mill</b>&nbsp;\nMill,t', /differ only/],
  ['from,to\ns,007\n7,t', /differ only/],
  ['from,to\ns,a\n#REF!,a\na,t', /Line 3: "#REF!"/],
  ['from;to\ns;a\na;#NV\na;t', /"#NV"/],
  ['from,to\ns,a\na,n/a\nt,n/a', /"n\/a"/],
  ['from,to,In service\ns,a,no\na,t,#VALUE!', /Line 3: .*"#VALUE!"/],
  ['Pipe ID,from,to\nP1,s,a\nP1,a,t', /"P1" on more than one row/],
  ['Node,p\ns,0.9\nt,0.8\ns,0.7\n\nfrom,to\ns,t', /"s" has a second row/],
  ['Node,p\ns,0.9\na,0.8\n\nfrom,to\ns,a\na,t', /lacks "t"/],
  ['from,to,mtbf,mttr\ns,t,"8,760",4', /thousands/],
  ['from\tto\tcapacity\ns\tt\t1.200', /thousands/],
  ['from,to,FOR,MTTF,MTTR\ns,t,0.03,1960,40', /different things/],
  ['from,to,Availability (%),Failures per year,MTTR\ns,t,99.9,2,24', /different things/],
  ['from,to,MTBF (years),Failures per year\ns,t,4,0.5', /different things/],
  ['from,to,MTTR,MTBF,MTTR\ns,t,4,900,12', /different things/],
  ['from,to,R,X,P\ns,t,0.01,0.1,0.8', /"P"/],
  ['from,to,Failures per km per year,Length,MTTR\ns,t,0.1,300,4', /"Length".*unit/],
  ['from,to,p\ns,a,0.9\nPlanned\na,t,0.9', /rows under "Planned"/],
  ['from,to,Failures per year,r (h)\ns,t,0.2,14', /"r \(h\)".*repair/],
  ['from,to,MTBF,MTTR (h)\ns,a,2,4\na,t,1,5\nMTBF in years', /"MTBF".*names no unit/],
  ['from,to,Failures per km per year,Length (km),MTTR,FOR\ns,t,0.1,10,8.76,0.01', /different things/],
  ['from,to\ns,"a, b"\na,t\nb,t', /"a, b" stands where one node should/],
  ['from,to,p\ns,t,0.9\n\nfrom,to,Demand\ns,t,40', /further table/],
  ['{"links":[{"id":7,"source":"s","target":"t"},{"id":7,"source":"s","target":"t"}]}', /more than one row/],
  ['4 3\n1 2\n2 3\n3 4', /count the nodes/],
])('%j is asked about', (text, doubt) => {
  expect(asked(text)).toEqual([expect.stringMatching(doubt)]);
  expectSettleable(text);
});

test.each([
  ['from,to\n1.1,11\n11,-11\n-11,1-2\n1-2,12', '1.1~11 | 11~-11 | -11~1-2 | 1-2~12'],
  ['Node,x,y\na,0,0\nA,1,1\n\nfrom,to\na,A', 'a~A'],
  ['from,to,FOR,MTTF,MTTR\ns,t,0.02,2150,45', 's~t'],
  ['from,to,Unavailability,Failures per year,MTTR\ns,t,0.1000,8.76,100.0', 's~t'],
  ['from,to,Failures per km per year,Length (km),MTTR,FOR\ns,t,0.1,10,8.76,0.001', 's~t:0.999'],
  ['from,to,p,q\ns,t,0.9877,0.01', 's~t:0.9877'],
  ['from;to;p;mtbf\ns;t;0.5;4.380', 's~t:0.5'],
  ['from,to,kV,p\ns,t,11,0.5', 's~t:0.5'],
  ['from,to,r,x,P,Q,Availability\ns,t,0.1,0.3,0.8,0.3,0.5', 's~t:0.5'],
  ['from,to,p\n"# 1",a,0.5\n"# a comment, quoted",,\na,t,0.4', '# 1~a:0.5 | a~t:0.4'],
  ['from,to,p,,\ns,a,0.5,,ask Ann\na,t,0.4,,\n,,,,and Bob', 's~a:0.5 | a~t:0.4'],
  ['from,to,p,Note,Note\ns,t,0.5,one,two', 's~t:0.5'],
  ['from,to,capacity\ns,a,inf\na,t,5', 's~a | a~t'],
  ['Name,HV bus,LV bus\nT1,a,b\nT2,c,d', 'a~b | c~d'],
  ['Name,Bus1,Bus2\nT1,a,b\nT2,c,d', 'a~b | c~d'],
  ['From Bus Number,From Bus Name,To Bus Number,To Bus Name,Ckt\n1,a,2,b,1\n1,a,2,b,2', 'a~b | a~b'],
  ['Circuit,A End,Z End,Start,End\nC1,a,b,2020-01-01,2025-01-01', 'a~b'],
  ['Link,from,to\nL1,a,b\nL1,b,a\nL2,b,c\nL2,c,b', 'a~b | b~c'],
  ['Lines\nfrom,to,p\na,b,0.5\n\nTransformers\nName,HV bus,LV bus,q\nT,b,c,0.25', 'a~b:0.5 | b~c:0.75'],
  ['Node,Availability,,From,To\na,0.5,,a,b\nb,0.5,,b,c\nc,0.5', 'a~b | b~c'],
  ['from,to\nRouter,Switch\nSwitch,Server', 'Router~Switch | Switch~Server'],
  [
    'Tronçon;Nœud amont;Nœud aval;Matériau;Disponibilité\nT1;a;b;Fonte;0,5\nT2;b;c;PVC;0,4',
    'a~b:0.5 | b~c:0.4',
  ],
  ['线路,起点,终点,长度,可用率\nL1,甲,乙,0.4,0.5\nL2,乙,丙,0.8,0.4', '甲~乙:0.5 | 乙~丙:0.4'],
])('%j meets no question', (text, arcs) => expect(arcsOf(text)).toBe(arcs));

test('--map reaches the columns of nodes', () => {
  const text = 'Site,Up,Status\na,0.5,on\nb,0.75,off\n\nfrom,to,Status\na,b,on';
  expect(asked(text)).toEqual([expect.stringMatching(/"Up" of the nodes/)]);
  expect(flatOf(text, { map: { p: 'Up', ignore: 'nodes:Status' } }).nodes).toEqual([
    { id: 'a', p: 0.5 },
    { id: 'b', p: 0.75 },
  ]);
  expect(() => readNetwork(text, { map: { count: 'Up' } })).toThrow(/only arcs/);
});

describe('a workbook', () => {
  const pandapower = {
    parameters: ',name,f_hz,sn_mva,version\n0,net,50,1,2.14',
    bus: ',name,vn_kv,type,zone,in_service\n0,HV,110,b,,True\n1,MV,20,b,,True\n2,Mill,20,n,,True\n3,Farm,20,n,,True',
    load: ',name,bus,p_mw,q_mvar,const_z_percent,scaling,in_service\n0,kiln,2,0.4,0.1,0,0.6,False\n1,pump,3,0.2,0,0,1,True',
    ext_grid: ',name,bus,vm_pu,va_degree,slack_weight,in_service\n0,grid,0,1.02,0,1,True',
    line: `,name,std_type,from_bus,to_bus,length_km,r_ohm_per_km,x_ohm_per_km,c_nf_per_km,g_us_per_km,max_i_ka,df,parallel,type,in_service
0,,NA2XS2Y,1,2,0.8,0.16,0.12,273,0,0.36,1,1,cs,True\n1,,NA2XS2Y,2,3,0.5,0.16,0.12,273,0,0.36,0.8,1,ol,True`,
    trafo: `,name,hv_bus,lv_bus,sn_mva,vn_hv_kv,vn_lv_kv,vk_percent,vkr_percent,pfe_kw,i0_percent,shift_degree,tap_side,tap_pos,tap_phase_shifter,parallel,df,in_service
0,,0,1,25,110,20,12,0.28,14,0.07,150,hv,0,False,1,1,True`,
    bus_geodata: ',x,y\n0,0,0\n1,0,1\n2,1,2\n3,2,2',
    line_std_types: ',c_nf_per_km,r_ohm_per_km,q_mm2,alpha\nNA2XS2Y,273,0.16,185,0.004',
    res_bus: ',vm_pu,va_degree,p_mw,q_mvar\n0,1.02,0,-0.6,-0.1\n1,1.01,-150,0,0',
    res_line: ',p_from_mw,q_from_mvar,p_to_mw,pl_mw,loading_percent\n0,0.6,0.1,-0.6,0,4.2',
  };

  test('as pandapower writes it has lines and transformers, between its buses', () => {
    expect(arcsOf(book(pandapower))).toBe('1~2 | 2~3 | 0~1');
    expect(flatOf(book(pandapower)).nodes[3]).toEqual({ id: '3', label: 'Farm', x: 2, y: 2 });
  });

  test('as PyPSA writes it has them too', () => {
    const sheets = {
      buses:
        'name,v_nom,x,y,carrier,control,v_mag_pu_set\nN,380,7,52,AC,Slack,1\nS,380,8,48,AC,PQ,1\nE,220,9,50,AC,PQ,1',
      generators: 'name,bus,p_nom,p_max_pu,marginal_cost,efficiency\nwind,N,300,0.4,0,1\ngas,S,200,1,50,0.5',
      lines:
        'name,bus0,bus1,x,r,b,s_nom,s_max_pu,length,num_parallel,capital_cost\n1,N,S,0.3,0.03,0.001,1700,0.7,400,1,9',
      transformers: 'name,bus0,bus1,model,x,s_nom,tap_ratio\n1,S,E,t,0.1,2000,1',
    };
    expect(arcsOf(book(sheets))).toBe('N~S | S~E');
  });

  test('as RTS-GMLC has it is asked about its rates, and then read', () => {
    const bytes = book({
      bus: 'Bus ID,Bus Name,BaseKV,Bus Type,MW Load,V Mag,V Angle,Area,Sub Area,Zone,lat,lng\n101,Abel,138,PV,108,1.04,-7.7,1,11,11,33.4,-113.8\n102,Adams,138,PQ,97,0.99,-7.8,1,12,12,33.3,-113.8',
      branch:
        'UID,From Bus,To Bus,R,X,B,Cont Rating,LTE Rating,Perm OutRate,Duration,Tr Ratio,Tran OutRate,Length\nA1,101,102,0.003,0.014,0.461,175,193,0.24,16,0,0.1,3',
    });
    expect(tryReading(bytes).queries.map(({ column }) => column)).toEqual([
      'Perm OutRate',
      'Duration',
      'Tran OutRate',
    ]);
    const map = { 'rate-per-year': 'Perm OutRate', mttr: 'Duration', ignore: 'Tran OutRate' };
    expect(flatOf(bytes, { map }).arcs).toMatchObject([{ failureRate: '0.24 per year', mttr: 16 }]);
  });

  test('of a water register has its nodes on several sheets, and each sheet its own columns', () => {
    const bytes = book({
      Junctions: 'ID,Elevation\nJ1,12\nJ2,9',
      Tanks: 'ID,Elevation,Volume\nT1,40,500',
      Pipes: 'ID,Start Node,End Node,Material,Availability (%)\nP1,J1,J2,PVC,75',
      Pumps: 'ID,Node1,Node2,Availability,One-way\nP1,T1,J1,0.5,yes',
    });
    expect(arcsOf(bytes)).toBe('J1~J2:0.75 | T1>J1:0.5');
    expect(arcsOf(bytes, { sheet: 'Pumps' })).toBe('T1>J1:0.5');
    expect(arcsOf(bytes, { skipSheets: ['pumps'] })).toBe('J1~J2:0.75');
    expect(arcsOf(bytes, { map: { q: 'Pipes:Availability (%)' } })).toBe('J1~J2:0.25 | T1>J1:0.5');
  });

  const Links = 'Link,From,To,p\nL1,a,b,0.5\nL2,b,c,0.5';

  test.each([
    ['Demands', 'Source,Target,Gbps\na,c,40'],
    ['Planned', 'From,To,p\na,c,0.5'],
    ['Last year', 'From,To,p\na,b,0.4\nb,c,0.4'],
    ['Sheet2', 'a,c,0.25\nc,d,0.75'],
    ['switch', ',bus,element,et,closed\n0,1,0,l,False'],
    ['Transformers', 'Name,Prim,Sec,MVA\nT,c,d,40'],
    ['Switched off', 'L2'],
    ['Types', 'Type,MTBF (h),MTTR (h)\nOHL,9000,5'],
    ['Solmut', 'Solmu,Saatavuus\na,0.9\nb,0.8'],
  ])('with a sheet %s is asked about', (name, sheet) => {
    expect(asked(book({ [name]: sheet, Links }))).toHaveLength(1);
    expect(asked(book({ Links, [name]: sheet }))).toEqual([expect.stringContaining(`sheet "${name}"`)]);
    expectSettleable(book({ Links, [name]: sheet }));
  });

  test.each([
    ['Cover', 'Network register\nVersion,3\nChecked,yes'],
    ['Revisions', 'From,To,Author\n2020-01-01,2021-01-01,Ann'],
    ['Contacts', 'Site,Contact,Phone\na,Ann,5550100'],
    ['Prices', 'ID,Item,Price\n1,Cable,40\n2,Joint,12'],
  ])('with a sheet %s is not', (name, sheet) =>
    expect(arcsOf(book({ [name]: sheet, Links }))).toBe('a~b:0.5 | b~c:0.5'),
  );
});
